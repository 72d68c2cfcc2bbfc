package org.splinetracer.internal.io.mesh;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.splinetracer.base.Product;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.io.AtomicFile;
import org.splinetracer.internal.io.text.FileAccess;
import org.splinetracer.internal.numeric.Vectors;
import org.splinetracer.surface.Mesh;
import org.splinetracer.surface.Surface;

/** The files that a surface's mesh can be written as. */
public enum MeshFormat {
    /** Wavefront's text format: quads where they fit, and the surface's normal at each vertex. */
    OBJ,
    /** Binary STL: triangles, each with its own normal. */
    STL;

    private static final MathContext FLOAT_DIGITS = new MathContext(8);

    private static final int STL_HEADER_BYTES = 80;

    /** A normal and three vertices in floats, and two bytes that no reader uses. */
    private static final int STL_TRIANGLE_BYTES = 50;

    /**
     * The format that a file's extension names.
     *
     * @throws SplineException if it names none
     */
    public static MeshFormat of(Path file) {
        String name = FileAccess.name(file);
        return Arrays.stream(values())
                .filter(format -> name.toUpperCase(Locale.ROOT).endsWith("." + format.name()))
                .findFirst()
                .orElseThrow(
                        () -> new SplineException("A mesh is saved as .obj or .stl, and " + name + " is neither."));
    }

    /** Writes a mesh within {@code flatness} of the surface, atomically, and returns it. */
    public Mesh write(Surface surface, double flatness, Path file) {
        Mesh mesh = surface.mesh(flatness, this == OBJ ? Mesh.Faces.QUADS : Mesh.Faces.TRIANGLES);
        AtomicFile.write(file, this == OBJ ? out -> writeObj(mesh, out) : out -> writeStl(mesh, out));
        return mesh;
    }

    private static void writeObj(Mesh mesh, OutputStream out) throws IOException {
        writeLine("# " + Product.NAME + " " + Product.VERSION, out);
        writeObjPoints("v", mesh.vertices(), out);
        writeObjPoints("vn", mesh.normals(), out);
        for (int i = 0; i < mesh.faceCount(); i++) {
            StringBuilder line = new StringBuilder("f");
            for (int vertex : mesh.face(i)) {
                line.append(' ').append(vertex + 1).append("//").append(vertex + 1);
            }
            writeLine(line.toString(), out);
        }
    }

    /** With the digits of a float, which is what readers keep, at any scale of unit. */
    private static void writeObjPoints(String key, Points points, OutputStream out) throws IOException {
        for (int i = 0; i < points.size(); i++) {
            StringBuilder line = new StringBuilder(key);
            for (double coordinate : points.get(i)) {
                line.append(' ')
                        .append(new BigDecimal(coordinate, FLOAT_DIGITS)
                                .stripTrailingZeros()
                                .toPlainString());
            }
            writeLine(line.toString(), out);
        }
    }

    private static void writeLine(String line, OutputStream out) throws IOException {
        out.write(line.getBytes(StandardCharsets.US_ASCII));
        out.write('\n');
    }

    private static void writeStl(Mesh mesh, OutputStream out) throws IOException {
        out.write(Arrays.copyOf(Product.NAME.getBytes(StandardCharsets.US_ASCII), STL_HEADER_BYTES));
        byte[] count = new byte[Integer.BYTES];
        littleEndian(count).putInt(mesh.faceCount());
        out.write(count);
        byte[] record = new byte[STL_TRIANGLE_BYTES];
        for (int i = 0; i < mesh.faceCount(); i++) {
            int[] face = mesh.face(i);
            double[] a = mesh.vertices().get(face[0]);
            double[] b = mesh.vertices().get(face[1]);
            double[] c = mesh.vertices().get(face[2]);
            double[] normal = Vectors.unit(Vectors.cross(Vectors.minus(b, a), Vectors.minus(c, a)));
            ByteBuffer triangle = littleEndian(record);
            for (double[] vector : Arrays.asList(normal, a, b, c)) {
                Arrays.stream(vector).forEach(coordinate -> triangle.putFloat((float) coordinate));
            }
            out.write(record);
        }
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
