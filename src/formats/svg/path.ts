import {apply, compose, rotation, scaling} from "../../geometry/affine.js";
import type {Curve} from "../../geometry/curve.js";
import {add, lerp, norm, subtract, turnLeft, type Vec} from "../../geometry/vector.js";
import {t} from "../../i18n/t.js";
import {PathBuilder} from "../path-builder.js";
import {Scanner, SyntaxFault} from "./scanner.js";

/** An arc as SVG gives it (SVG 1.1, appendix F.6). In the ellipse's own measure it is a circle's, of radius one. */
function addArc(path: PathBuilder, scanner: Scanner, readPoint: () => Vec): void {
  const [rx, ry, angle] = [Math.abs(scanner.number()), Math.abs(scanner.number()), scanner.number()];
  const [large, forward] = [0, 1].map(() => scanner.expect(/[01]/y, t`a flag, 0 or 1`) === "1");
  const to = readPoint();
  if (rx === 0 || ry === 0) {
    path.add([to]);
    return;
  }
  const toCircle = compose(scaling(1 / rx, 1 / ry), rotation(-angle));
  const fromCircle = compose(rotation(angle), scaling(rx, ry));
  const halfChord = norm(apply(toCircle, subtract(to, path.end))) / 2;
  // Radii too small to reach grow until the arc is half of the ellipse. Near that, the sine magnifies rounding.
  const halfAngle = halfChord > 1 - 1e-14 ? Math.PI / 2 : Math.asin(halfChord);
  const bulge = (forward ? 1 : -1) * Math.tan(halfAngle / 2) ** (large ? -1 : 1);
  if (halfChord > 0) path.addArc(to, bulge, (v) => apply(fromCircle, turnLeft(apply(toCircle, v))).slice(0, 2));
}

/**
 * Visits one curve for each subpath of some path data. After an error it keeps what came before, as SVG asks
 * (SVG 2, §9.5.4), and returns the error. `close` closes the last subpath, as for a polygon.
 */
export function readPath(data: string, visit: (curve: Curve) => void, close = false): SyntaxFault | undefined {
  let path = new PathBuilder([0, 0]);
  const restart = (at: Vec): void => {
    const finished = path.toCurve();
    if (finished) visit(finished);
    path = new PathBuilder(at);
  };
  let fault: SyntaxFault | undefined;
  try {
    readCommands(new Scanner(data), () => path, restart);
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    fault = error;
  }
  if (close) path.close();
  restart(path.start);
  return fault;
}

/** Adds each command to the `current` subpath. `restart` ends that one and begins another. */
function readCommands(scanner: Scanner, current: () => PathBuilder, restart: (at: Vec) => void): void {
  let command = scanner.done ? "" : scanner.expect(/m/iy, t`the command M`);
  // The last inner control point, which S and T reflect if the piece before was of their degree.
  let handle: {degree: number; point: Vec} | undefined;
  while (command) {
    const path = current();
    const from = path.end;
    const type = command.toUpperCase();
    const origin = command === type ? [0, 0] : from;
    const point = (): Vec => add(origin, [scanner.number(), scanner.number()]);
    const reflected = (degree: number): Vec => (handle?.degree === degree ? lerp(handle.point, from, 2) : from);
    let piece: Vec[] = [];
    if (type === "M") restart(point());
    else if (type === "L") piece = [point()];
    else if (type === "H") piece = [[origin[0] + scanner.number(), from[1]]];
    else if (type === "V") piece = [[from[0], origin[1] + scanner.number()]];
    else if (type === "Q" || type === "T") piece = [type === "Q" ? point() : reflected(2), point()];
    else if (type === "C" || type === "S") piece = [type === "C" ? point() : reflected(3), point(), point()];
    else if (type === "A") addArc(path, scanner, point);
    else {
      path.close();
      restart(path.start);
    }
    path.add(piece);
    handle = {degree: piece.length, point: piece[piece.length - 2]};
    if (scanner.done) break;
    // Numbers with no letter repeat the command before, and after a move they are lines.
    command =
      scanner.accept(/[mlhvqtcsaz]/iy) ??
      (type === "Z" ? scanner.refuse(t`a command`) : command.replace("m", "l").replace("M", "L"));
  }
}
