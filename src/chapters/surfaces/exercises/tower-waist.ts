import {t} from "../../../i18n/t.js";
import {type AnswerExercise, type AnswerProblem, roundRandom, text} from "../../exercise.js";
import {towerOf, waistOf} from "../figures/tower.js";

function problem(radius: number, twist: number): AnswerProblem {
  const waist = waistOf(towerOf(radius, twist));
  return {
    question: text`Straight beams join two level rings of radius ${radius}, one above the other. Each beam’s top is $${twist}^\circ$ further round than its foot. How near to the axis do the beams come?`,
    hint: text`Look from above. A beam is then a chord of the ring.`,
    solution: text`From above, a beam is a chord whose ends are $${twist}^\circ$ apart. It is nearest the centre at its middle, where the radius to it halves that angle. The distance is $${radius}\cos ${twist / 2}^\circ = ${waist}$, whatever the height.`,
    boxes: [{label: t`The radius of the waist`, answer: waist}],
  };
}

export const towerWaist: AnswerExercise = {
  kind: "answer",
  id: "surfaces-tower-waist",
  title: t`The waist of a tower`,
  ...problem(30, 120),
  another: (random) => problem(roundRandom(random, 10, 50, 5), roundRandom(random, 40, 160, 10)),
};
