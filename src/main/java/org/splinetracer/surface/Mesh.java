package org.splinetracer.surface;

import java.util.List;
import org.splinetracer.curve.Points;

/** Flat faces that approximate a {@link Surface}, with the surface's own normal at each vertex. */
public final class Mesh {
    /** What each flat cell of the surface becomes. */
    public enum Faces {
        /** One quadrilateral; but a cell beside smaller ones becomes triangles, which close the gap to them. */
        QUADS,
        /** Four triangles around its centre, and one more for each corner of a smaller cell on its sides. */
        TRIANGLES
    }

    private final Points parameters;
    private final Points vertices;
    private final Points normals;
    private final List<int[]> faces;

    Mesh(Points parameters, Points vertices, Points normals, List<int[]> faces) {
        this.parameters = parameters;
        this.vertices = vertices;
        this.normals = normals;
        this.faces = faces;
    }

    /** The vertices, each listed once. */
    public Points vertices() {
        return vertices;
    }

    /** The surface's unit normal at each vertex. */
    public Points normals() {
        return normals;
    }

    /** The (u, v) of each vertex. */
    public Points parameters() {
        return parameters;
    }

    /** The number of faces. */
    public int faceCount() {
        return faces.size();
    }

    /** The indices of a face's three or four vertices, anticlockwise as seen from where the normals point. */
    public int[] face(int index) {
        return faces.get(index).clone();
    }

    @Override
    public String toString() {
        return "mesh of " + vertices.size() + " vertices and " + faces.size() + " faces";
    }
}
