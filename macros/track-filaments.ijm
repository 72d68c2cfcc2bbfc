// Tracks the two filaments of sample-film.ijm, which must be run first, and takes one up again where it was lost.

// A rough curve along a part of each, in the first frame. A user draws them with the Spline Tool.
setSlice(1);
makeLine(60, 50, 100, 38, 130, 44);
run("Build Spline...", "from=through-points");
makeLine(195, 60, 178, 100, 168, 140);
run("Build Spline...", "from=through-points");
run("Select None");
run("Track Spline...", "reach=8 kymograph=false");

// Results has a row for each frame of each track. The first filament's first lost one is where to draw it again.
row = nResults - 2 * nSlices;
while (getResult("Lost", row) == 0) row++;
setSlice(getResult("Frame", row));
makeLine(60, 110, 90, 116, 120, 108);
run("Build Spline...", "from=through-points");
run("Select None");
run("Track Spline...", "reach=8");

// Both tracks are whole now, and each has its kymograph.
row = 0;
while (getResultString("Name", row) != "Track 1") row++;
print("Track 1 grew by " + d2s(getResult("Length", row + 19) - getResult("Length", row), 1) + " microns.");
