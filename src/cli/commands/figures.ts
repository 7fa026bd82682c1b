import type {Command} from "commander";

export function figuresCommand(_program: Command): void {}
