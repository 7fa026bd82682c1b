"""Makes a seeded drawing with ezdxf in a folder, in several encodings of DXF, and prints points of its curves."""
import json
import math
import random
import sys

import ezdxf
from ezdxf.math import BSpline, Matrix44, Vec3, bulge_to_arc, fit_points_to_cad_cv

random.seed(7)
SHARES = [i / 8 for i in range(9)]


def number(low=-5, high=5):
    return random.uniform(low, high)


def point():
    return Vec3(number(), number(), number())


def tilted():
    return {"extrusion": random.choice([(0, 0, 1), (0, 0, -1), (0.01, 0, -1), point().normalize()])}


def fill(layout, modern):
    corners = [(number(), number(), bulge) for bulge in (0, 0.3, -2.5, 1)]
    layout.add_line(point(), point())
    layout.add_circle(point(), number(1, 3), tilted())
    layout.add_arc(point(), number(1, 3), number(-360, 360), number(0, 360), dxfattribs=tilted())
    layout.add_polyline2d(corners, "xyb", close=True, dxfattribs={**tilted(), "elevation": (0, 0, number())})
    layout.add_polyline3d([point() for _ in range(4)], close=True)
    layout.add_text("not a curve")
    if not modern:
        return
    layout.add_lwpolyline(corners, "xyb", dxfattribs={**tilted(), "elevation": number()})
    normal = point().normalize()
    layout.add_ellipse(point(), normal.cross(point()), number(0.2, 1), number(0, 6), number(0, 6), {"extrusion": normal})
    layout.add_rational_spline([point() for _ in range(6)], [number(0.5, 2) for _ in range(6)], 3)
    layout.add_spline().set_uniform([point() for _ in range(6)], 2)
    layout.add_spline().set_closed([point() for _ in range(5)], 3)
    layout.add_spline().set_closed_rational([point() for _ in range(5)], [number(0.5, 2) for _ in range(5)], 2)
    layout.add_mtext("long\n" * 200)
    layout.add_hatch().paths.add_edge_path().add_arc((0, 0), 1)
    layout.add_spline([point() for _ in range(5)], dxfattribs={"start_tangent": point().normalize(), "end_tangent": point().normalize()})


def insert(layout, name):
    scales = {axis + "scale": random.choice([-1, 1]) * number(0.5, 2) for axis in "xyz"}
    return layout.add_blockref(name, point(), {**tilted(), **scales, "rotation": number(0, 360)})


def bulged(vertices, closed):
    for (x, y, bulge), (x2, y2, _) in zip(vertices, vertices[1:] + vertices[: int(closed)]):
        if bulge == 0:
            yield from (Vec3(x, y).lerp((x2, y2), share) for share in SHARES)
            continue
        centre, start, end, radius = bulge_to_arc((x, y), (x2, y2), bulge)
        yield from (Vec3(centre) + Vec3.from_angle(start + (end - start) % math.tau * share, radius) for share in SHARES)


def points_of(entity):
    kind, dxf = entity.dxftype(), entity.dxf
    if kind == "LINE":
        return [dxf.start, dxf.end]
    if kind in ("ARC", "CIRCLE"):
        return entity.vertices(entity.angles(9) if kind == "ARC" else range(0, 360, 40))
    if kind == "ELLIPSE":
        return entity.vertices(entity.params(9))
    if kind == "SPLINE":
        if len(entity.fit_points) > 0:
            tangents = [dxf.start_tangent, dxf.end_tangent]
            spline = fit_points_to_cad_cv(entity.fit_points, tangents)
        else:
            spline = BSpline(entity.control_points, dxf.degree + 1, entity.knots, entity.weights or None)
        start, end = spline.knots()[spline.degree], spline.knots()[spline.count]
        return spline.points(start + (end - start) * share for share in SHARES)
    if kind == "LWPOLYLINE":
        flat, height = bulged(entity.get_points("xyb"), entity.closed), dxf.elevation
    elif entity.is_3d_polyline:
        return entity.points()
    else:
        flat, height = bulged([v.format("xyb") for v in entity.vertices], entity.is_closed), dxf.elevation.z
    return entity.ocs().points_to_wcs(p.replace(z=height) for p in flat)


def walk(layout, matrix):
    for entity in layout:
        if entity.dxftype() == "INSERT":
            for copy in entity.multi_insert():
                yield from walk(entity.block(), copy.matrix44() * matrix)
        elif entity.dxftype() not in ("TEXT", "MTEXT", "HATCH"):
            yield [p.xyz for p in matrix.transform_vertices(points_of(entity))]


expected = {}
for version in ("R12", "R2000", "R2018"):
    document = ezdxf.new(version)
    document.encoding = "gbk"
    inner, outer = (document.blocks.new(name, point()) for name in ("曲线", "Outer"))
    for layout in (inner, document.modelspace(), document.layout()):
        fill(layout, version != "R12")
    insert(outer, "曲线").grid((2, 2), (7, 9))
    insert(document.modelspace(), "OUTER")
    for form in ("asc", "bin"):
        document.saveas(f"{sys.argv[1]}/{version}-{form}.dxf", fmt=form)
        expected[f"{version}-{form}.dxf"] = list(walk(document.modelspace(), Matrix44()))
print(json.dumps(expected))
