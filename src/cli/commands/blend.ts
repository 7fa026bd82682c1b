import type {Command} from "commander";

export function blendCommand(_program: Command): void {}
