import {bernsteinBasis} from "../../../geometry/bernstein.js";
import {mapSlope, mapValue, type ParameterMap} from "../../../geometry/rb/parameter-map.js";
import {t} from "../../../i18n/t.js";
import {type Claim, mismatch, type Random, worstOf} from "../../claim.js";

const GAP_METHOD = t`The largest gap between the two sides, on 100 seeded choices of the degree, the index, $u$ and an increasing $f = (1+k)u/(1+ku^b)$.`;

/** A member of the function class that meets the conditions of §3, and a place to look at it. */
function randomMember(random: Random) {
  const b = Math.floor(random(1, 4));
  const f: ParameterMap = {k: random(-0.7, 3 / b ** 2), a: 1, b, ends: [0, 1]};
  const n = Math.floor(random(2, 7));
  const member = (degree: number, index: number, u: number) => bernsteinBasis(degree, mapValue(f, u))[index] ?? 0;
  return {f, n, i: Math.floor(random(0, n + 1)), u: random(0.01, 0.99), member};
}

/** The u with f(u) = t, by bisection. */
function inverse(f: ParameterMap, t: number): number {
  let u = 0;
  for (let step = 0.5; step > Number.EPSILON; step /= 2) if (mapValue(f, u + step) <= t) u += step;
  return u;
}

/** A central difference of fourth order. */
function slope(g: (u: number) => number, u: number, h = 1e-4): number {
  return (8 * (g(u + h) - g(u - h)) - g(u + 2 * h) + g(u - 2 * h)) / (12 * h);
}

export const properties: Claim = {
  id: "liang-properties",
  title: t`Properties of the basis functions`,
  place: t`§3, properties (1) to (4) and (6)`,
  figure: "rb-curves-properties",
  note: t`The paper states these for $R_{i,n}(u) = B_{i,n}(f(u))$ with any valid $f$. The bounds, the sum, the maximum, the derivative and degree elevation all hold. The values at the ends need one more condition, that $f$ rises from 0 to 1. Our copy also has every function vanish at both ends, which is meant for the inner ones only.`,
  method: t`The largest failure of any of the five, on 100 seeded choices of the degree, the index, $u$ and an increasing $f = (1+k)u/(1+ku^b)$. The derivative is compared with a finite difference.`,
  stated: {
    tex: [
      String.raw`R_{i,n} \ge 0, \quad \textstyle\sum_i R_{i,n} = 1`,
      "R_{0,n}(0) = R_{n,n}(1) = 1",
      t`R_{i,n} \\text{ peaks at } u = f^{-1}(i/n)`,
      String.raw`R'_{i,n} = n f' \, (R_{i-1,n-1} - R_{i,n-1})`,
      String.raw`R_{i,n} = \tfrac{n+1-i}{n+1} R_{i,n+1} + \tfrac{i+1}{n+1} R_{i+1,n+1}`,
    ],
    residual: () =>
      worstOf((random) => {
        const {f, n, i, u, member} = randomMember(random);
        const own = (at: number) => member(n, i, at);
        const peak = inverse(f, i / n);
        const rivals = [u, Math.max(0, peak - 1e-3), Math.min(1, peak + 1e-3)];
        const total = bernsteinBasis(n, mapValue(f, u)).reduce((a, b) => a + b);
        return [
          -own(u),
          mismatch([own(0), own(1)], [Number(i === 0), Number(i === n)]),
          mismatch(total, 1),
          ...rivals.map((at) => own(at) - own(peak)),
          mismatch(n * mapSlope(f, u) * (member(n - 1, i - 1, u) - member(n - 1, i, u)), slope(own, u)),
          mismatch((1 - i / (n + 1)) * member(n + 1, i, u) + ((i + 1) / (n + 1)) * member(n + 1, i + 1, u), own(u)),
        ];
      }),
  },
};

function recurrenceWith(sign: 1 | -1) {
  return {
    tex: [String.raw`R_{i,n} = (1 - f)\,R_{i,n-1} \mathbin{\diff{${sign > 0 ? "+" : "-"}}} f\,R_{i-1,n-1}`],
    residual: () =>
      worstOf((random) => {
        const {f, n, i, u, member} = randomMember(random);
        const t = mapValue(f, u);
        return mismatch((1 - t) * member(n - 1, i, u) + sign * t * member(n - 1, i - 1, u), member(n, i, u));
      }),
  };
}

export const recurrence: Claim = {
  id: "liang-recurrence",
  title: t`The recurrence`,
  place: t`§3, property (5)`,
  figure: "rb-curves-properties",
  note: t`The Bernstein polynomials’ own recurrence adds its two terms, and putting $f(u)$ for the parameter cannot change a sign. With the minus sign, $R_{1,1}$ would equal $-f(u)$, but these functions are never negative.`,
  method: GAP_METHOD,
  stated: recurrenceWith(-1),
  correction: recurrenceWith(1),
};

function symmetryWith(tex: string, partner: (n: number, i: number) => number) {
  return {
    tex: String.raw`R_{i,n}(u) = R_{n-\diff{${tex}},\,n}\big(f^{-1}(1 - f(u))\big)`,
    residual: () =>
      worstOf((random) => {
        const {f, n, i, u, member} = randomMember(random);
        return mismatch(member(n, partner(n, i), inverse(f, 1 - mapValue(f, u))), member(n, i, u));
      }),
  };
}

export const symmetry: Claim = {
  id: "liang-symmetry",
  title: t`The symmetry of the basis functions`,
  place: t`§3, last equation`,
  figure: "rb-curves-properties",
  note: t`The mirror image of the Bernstein polynomial with index $i$ is the one with index $n - i$: the first pairs with the last, the second with the last but one, and so on. The index $n - 1$ is right only when $i = 1$, so the letter $i$ has probably been read as a 1.`,
  method: GAP_METHOD,
  stated: symmetryWith("1", (n) => n - 1),
  correction: symmetryWith("i", (n, i) => n - i),
};
