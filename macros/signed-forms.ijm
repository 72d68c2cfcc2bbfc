// Lifts the signatures out of a folder of scanned forms: one PNG and one spline file for each box on each page.
// Before you run it, draw the boxes on one form, name them in the ROI Manager, and save them there as a ROI set.

// From another macro: runMacro("signed-forms.ijm", "forms\nboxes.zip\nsignatures");
paths = split(getArgument(), "\n");
if (paths.length < 3) {
    paths = newArray(getDir("The scanned forms"), File.openDialog("The boxes"), getDir("Where the signatures go"));
}

// The pen's colour leaves the print and the stamps behind. Trace Splines... reads it off a click on the ink.
pen = "#203090";
run("Batch Trace Splines...", "input=[" + paths[0] + "] region=[" + paths[1] + "] output=[" + paths[2] + "]"
    + " ink=" + pen + " mode=centerline format=png,json sheet");

// A box that nobody signed is flagged as empty.
summary = "Spline Batch Summary";
for (row = 0; row < Table.size(summary); row++) {
    flag = Table.getString("Flag", row, summary);
    name = Table.getString("Output", row, summary);
    if (flag == "empty") print("Not signed: " + name);
}
