"""Audits a DXF file with ezdxf, and prints what it finds there."""
import json
import sys

import ezdxf

document = ezdxf.readfile(sys.argv[1])
audit = document.audit()
splines = [entity.construction_tool() for entity in document.modelspace().query("SPLINE")]
print(json.dumps({
    "faults": [fault.message for fault in audit.errors + audit.fixes],
    "splines": [[p.xyz for p in spline.points(spline.max_t * i / 6 for i in range(7))] for spline in splines],
    "weights": [w for spline in splines for w in spline.weights()],
    "meshes": [[p.xyz for p in mesh.points()] for mesh in document.modelspace().query("POLYLINE")],
}))
