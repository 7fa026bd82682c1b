import type {Claim} from "../claim.js";
import {endTangents, geometricWeights, kShape, matrixForms} from "./claims/curves.js";
import {examples} from "./claims/examples.js";
import {properties, recurrence, symmetry} from "./claims/functions.js";

export const claims: readonly Claim[] = [
  properties,
  recurrence,
  symmetry,
  matrixForms,
  endTangents,
  geometricWeights,
  kShape,
  ...examples,
];
