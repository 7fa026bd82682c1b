import type {AnyFigure, Goal} from "../../drawing/figure.js";
import {t} from "../../i18n/t.js";
import type {Host} from "../host.js";
import {mountFigure} from "../mount.js";
import type {SavedWork} from "./saved-work.js";
import {solvesFigure, validState} from "./work.js";

/** A figure with a goal. It keeps the reader's last try or, once they have solved it, their last solution. */
export function figurePanel(figure: AnyFigure, saved: SavedWork, host: Host): HTMLElement {
  const {check, solution} = figure.goal as Goal<object>;
  const linked = (): boolean => location.hash.startsWith(`#${figure.id}~`);
  // A state that came from "Show a solution" or from a link is not this reader's move. Nor is a nudge of it.
  let given = linked();
  // The next commit is no move at all, but a state that arrives whole.
  let arriving = false;
  const arrive = (): void => {
    given = arriving = true;
  };
  addEventListener("hashchange", () => linked() && arrive());
  const goal: Goal<object> = {
    check,
    solution(start) {
      arrive();
      return solution(start);
    },
  };
  const root = mountFigure({...figure, goal}, host, {start: validState(figure, saved.now)});
  const {store} = root;

  store.on("commit", () => {
    const {solved} = check(store.lastValid);
    given &&= solved;
    if (given)
      store.say(t`This solution was shown to you, so it is not saved as your work. Press Reset to try it yourself.`);
    else if (!arriving && (solved || !solvesFigure(figure, saved.now))) saved.save({state: store.lastValid});
    arriving = false;
  });
  saved.onChangeElsewhere(() => {
    const state = validState(figure, saved.now);
    if (!state || JSON.stringify(state) === JSON.stringify(store.lastValid)) return;
    [given, arriving] = [false, true];
    store.replace(state);
  });
  return root;
}
