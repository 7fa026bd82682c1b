import type {Lecture} from "./format.js";
import {ownLectures, readLecture} from "./storage.js";

/** One of the teacher's lectures, being edited. Each change is saved at once, and can be undone. */
export class Draft {
  private readonly past: Lecture[] = [];
  private lastField?: object;
  private written: string;

  constructor(readonly id: string) {
    this.written = JSON.stringify(this.lecture);
  }

  /** Read afresh each time, since another tab may have added a figure. */
  get lecture(): Lecture {
    return readLecture(this.id);
  }

  /** Whether another tab has changed it since this one did. Undoing would then throw that change away. */
  private get changedElsewhere(): boolean {
    return JSON.stringify(this.lecture) !== this.written;
  }

  get canUndo(): boolean {
    return this.past.length > 0 && !this.changedElsewhere;
  }

  /** Changes in a row to one `field`, as in typing, are undone together. */
  change(edit: (lecture: Lecture) => Lecture, field?: object): void {
    if (this.changedElsewhere) this.past.length = 0;
    if (!field || field !== this.lastField) this.past.push(this.lecture);
    this.lastField = field;
    this.write(edit(this.lecture));
  }

  undo(): void {
    const before = this.canUndo && this.past.pop();
    this.lastField = undefined;
    if (before) this.write(before);
  }

  private write(lecture: Lecture): void {
    ownLectures.set(this.id, lecture);
    this.written = JSON.stringify(this.lecture);
  }
}
