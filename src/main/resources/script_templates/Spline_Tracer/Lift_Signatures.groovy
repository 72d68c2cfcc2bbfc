#@ SplineService splines
#@ File (label = "Scanned page") scan
#@ File (label = "Save the signatures in", style = "directory") folder

// Saves each signature of a scanned page as an SVG, cleared of print. Of a PDF it takes the first page.
name = scan.name.replaceFirst(/\.[^.]*$/, "")
splines.traceSignatures(splines.open(scan), "").eachWithIndex { signature, i ->
    file = new File(folder, "${name}-signature${i + 1}.svg")
    splines.write(signature, file, "page=ink")
    println "Saved ${file}"
}
