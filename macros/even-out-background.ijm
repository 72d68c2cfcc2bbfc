// Evens out the light on a picture, and saves the light itself as a mesh.
// The argument is the folder for the mesh; without one, it goes to the temporary folder.
folder = getArgument();
if (folder == "") folder = getDirectory("temp");

// Dark cells under a lamp that is off the centre. Put open("cells.tif") in their place.
newImage("cells", "8-bit black", 400, 300, 1);
run("Macro...", "code=[v = 70 + 160 * exp(-(pow(x - 140, 2) + pow(y - 110, 2)) / 40000)]");
for (i = 0; i < 40; i++) {
    makeOval(10 + (i * 97) % 360, 10 + (i * 61) % 260, 16 + i % 11, 26 - i % 9);
    run("Multiply...", "value=0.5");
}
run("Select None");

run("Fit Spline Surface...", "output=mesh ignore=dark save=[" + folder + "/light.obj]");
run("Fit Spline Surface...", "output=corrected ignore=dark correction=divide");
print("The lamp and the far corner now have " + getPixel(140, 100) + " and " + getPixel(395, 295) + ".");
