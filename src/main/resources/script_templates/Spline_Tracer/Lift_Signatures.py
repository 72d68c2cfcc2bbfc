#@ SplineService splines
#@ File (label = "Scanned page") scan
#@ File (label = "Save the signatures in", style = "directory") folder

# Saves each signature of a scanned page as an SVG, cleared of print. Of a PDF it takes the first page.
from java.io import File

name = scan.getName().rsplit(".", 1)[0]
for number, signature in enumerate(splines.traceSignatures(splines.open(scan), ""), 1):
    svg = File(folder, u"%s-signature%d.svg" % (name, number))
    splines.write(signature, svg, "page=ink")
    print(u"Saved " + svg.getPath())
