import type {Command} from "commander";

export function claimsCommand(_program: Command): void {}
