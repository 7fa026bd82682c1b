import {claims as bai} from "./bai/claims.js";
import {claims as chen} from "./chen/claims.js";
import type {Claim} from "./claim.js";
import {claims as fang} from "./fang/claims.js";
import {claims as liang} from "./liang/claims.js";
import {claims as zhao} from "./zhao/claims.js";

/** Every paper's claims, in the order of the chapters. */
export const claims: readonly Claim[] = [...chen, ...liang, ...fang, ...zhao, ...bai];
