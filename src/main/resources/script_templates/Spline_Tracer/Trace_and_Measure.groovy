#@ SplineService splines
#@ ImagePlus image

// Traces the image in front, and measures its curves. To try it, choose Plugins > Spline Tracer > Open Spline Sample.
// Options are written as in a macro. The method "smooth" is the one to measure curvature with.
drawing = splines.trace(image, "method=smooth")
splines.add(image, drawing)

table = splines.measure(drawing, image, "")
table.show("Spline Measurements")
println "${table.size()} curves"

// A drawing holds the splines themselves, in pixels.
for (curve in drawing.curves()) {
    spline = curve.spline()
    println "${spline.dPoints().size()} control points, starting at ${spline.pointAt(spline.start())}"
}
