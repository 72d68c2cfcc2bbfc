// Traces the signature in front, or the sample if no image is open, and saves it as an SVG
// and as a PNG on a transparent background, both at its true size.
// Argument: the folder to save in. Without one, the macro asks.

if (nImages == 0)
    run("Open Spline Sample");
folder = getArgument();
if (folder == "")
    folder = getDirectory("Save the signature in");
name = folder + File.separator + File.getNameWithoutExtension(getTitle());

// On ruled paper add remove_rules; on a printed form, add the pen's colour as in ink=#1a2b8c.
run("Trace Splines...", "mode=centerline replace");
run("Export Splines...", "save=[" + name + ".svg] page=ink");
run("Export Splines...", "save=[" + name + "-600dpi.png] dpi=600");
print("Saved " + name + ".svg and " + name + "-600dpi.png");
