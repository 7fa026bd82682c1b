import type {Command} from "commander";

export function offsetCommand(_program: Command): void {}
