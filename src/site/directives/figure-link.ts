import {catalogue} from "../../chapters/catalogue.js";
import {encodeLink} from "../../drawing/link.js";
import {linkedState} from "../../drawing/linked-state.js";

/** Turns `figure:ID?key=JSON&key=JSON` into the address of that figure in that state, or throws if there is none. */
export function figureAddress(target: string): string {
  const {pathname: id, searchParams} = new URL(target);
  const entry = catalogue.find(({figure}) => figure.id === id);
  if (!entry) throw new Error(`${target}: there is no such figure`);
  if (searchParams.size === 0) return `/${entry.page}#${id}`;
  const changes = [...searchParams].map(([key, value]) => {
    if (!(key in entry.figure.state)) throw new Error(`${target}: the figure's state has no "${key}"`);
    return [key, typeof entry.figure.state[key] === "string" ? value : JSON.parse(value)];
  });
  const fragment = encodeLink(id, Object.fromEntries(changes));
  try {
    linkedState(entry.figure, fragment);
  } catch (error) {
    throw new Error(`${target}: ${(error as Error).message}`);
  }
  return `/${entry.page}${fragment}`;
}
