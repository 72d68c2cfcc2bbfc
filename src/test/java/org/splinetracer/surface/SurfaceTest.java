package org.splinetracer.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.splinetracer.surface.RandomSurfaces.parameter;
import static org.splinetracer.surface.RandomSurfaces.surface;
import static org.splinetracer.testing.Near.assertNear;
import static org.splinetracer.testing.Near.assertWithin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.splinetracer.curve.Basis;
import org.splinetracer.curve.Box;
import org.splinetracer.curve.Points;
import org.splinetracer.curve.Spline;
import org.splinetracer.internal.numeric.Vectors;

@PropertyDefaults(tries = 100)
class SurfaceTest {
    private static final Box DOMAIN = Box.of(new double[] {-2, 1}, new double[] {3, 4});

    @Property(seed = "1")
    void theBasisIsoCurvesPatchesAndGraphAllGiveTheSamePoint(@ForAll long seed) {
        Random random = new Random(seed);
        Surface surface = surface(random);
        double u = parameter(random, surface, 0);
        double v = parameter(random, surface, 1);
        double[] inU = Basis.bSpline(surface.uDegree(), surface.uKnots(), u);
        double[] inV = Basis.bSpline(surface.vDegree(), surface.vKnots(), v);
        double[] sum = new double[3];
        for (int i = 0; i < surface.points().size(); i++) {
            sum = Vectors.plus(
                    sum,
                    inU[i % inU.length] * inV[i / inU.length],
                    surface.points().get(i));
        }
        assertNear(surface.pointAt(u, v), sum);
        assertNear(surface.curveAtU(u).pointAt(v), sum);
        assertNear(surface.curveAtV(v).pointAt(u), sum);
        assertNear(surface.graph().pointAt(u, v), u, v, sum[0], sum[1], sum[2]);
        double[] us = surface.uBreaks();
        double[] vs = surface.vBreaks();
        int i = -Arrays.binarySearch(us, u) - 2;
        int j = -Arrays.binarySearch(vs, v) - 2;
        Patch patch = surface.patches().get(j * (us.length - 1) + i);
        assertNear(patch.pointAt((u - us[i]) / (us[i + 1] - us[i]), (v - vs[j]) / (vs[j + 1] - vs[j])), sum);
    }

    @Property(seed = "2")
    void normalsAgreeWithFiniteDifferences(@ForAll long seed) {
        Random random = new Random(seed);
        Surface surface = surface(random);
        double u = parameter(random, surface, 0);
        double v = parameter(random, surface, 1);
        double h = 1e-6;
        double[] alongU = Vectors.minus(surface.pointAt(u + h, v), surface.pointAt(u - h, v));
        double[] alongV = Vectors.minus(surface.pointAt(u, v + h), surface.pointAt(u, v - h));
        assertWithin(1e-5, surface.derivativeAt(u, v, 1, 0), Vectors.times(0.5 / h, alongU));
        assertWithin(1e-5, surface.normalAt(u, v), Vectors.unit(Vectors.cross(alongU, alongV)));
    }

    @Example
    void aPoleHasTheNormalOfTheSurfaceBesideIt() {
        Surface triangle =
                Patch.of(2, Points.of(3, 0, 0, 5, 1, 0, 5, 0, 1, 5, 0, 1, 5)).toSurface();
        assertNear(triangle.normalAt(0.3, 1), 0, 0, 1);
    }

    @Example
    void aWireframeHasTheEdgesAndEvenCellsBetween() {
        List<Spline> wires =
                Patch.of(2, Points.of(2, 0, 0, 6, 0, 0, 4, 6, 4)).toSurface().wireframe(3, 2);
        assertThat(wires).hasSize(7);
        assertNear(wires.get(1).points().toArray(), 0, 2, 6, 2);
        assertNear(wires.get(6).points().toArray(), 6, 0, 6, 4);
    }

    @Property(seed = "3", tries = 20)
    void aMeshIsWatertightInsideAndWithinItsFlatness(@ForAll long seed, @ForAll Mesh.Faces faces) {
        Random random = new Random(seed);
        Surface surface = surface(random);
        double flatness = random.nextDouble(2, 6);
        Mesh mesh = surface.mesh(flatness, faces);
        Set<List<Integer>> edges = new HashSet<>();
        for (int f = 0; f < mesh.faceCount(); f++) {
            int[] face = mesh.face(f);
            assertThat(face.length).isBetween(3, faces == Mesh.Faces.QUADS ? 4 : 3);
            for (int k = 0; k < face.length; k++) {
                assertThat(edges.add(List.of(face[k], face[(k + 1) % face.length])))
                        .isTrue();
            }
            double a = random.nextDouble();
            double[] shares = {a, (1 - a) / 2, (1 - a) / 2};
            double[] place = mix(mesh.parameters(), face, shares);
            assertWithin(flatness, mix(mesh.vertices(), face, shares), surface.pointAt(place[0], place[1]));
        }
        assertThat(edges)
                .allMatch(edge -> edges.contains(List.of(edge.get(1), edge.get(0))) != isOnRim(surface, mesh, edge));
        assertThat(mesh.vertices().size() - undirected(edges) + mesh.faceCount())
                .isEqualTo(1);
    }

    private static long undirected(Set<List<Integer>> edges) {
        return edges.stream().map(Set::copyOf).distinct().count();
    }

    private static double[] mix(Points points, int[] face, double[] shares) {
        double[] sum = new double[points.dimension()];
        for (int k = 0; k < shares.length; k++) {
            sum = Vectors.plus(sum, shares[k], points.get(face[k]));
        }
        return sum;
    }

    private static boolean isOnRim(Surface surface, Mesh mesh, List<Integer> edge) {
        double[] middle = mix(mesh.parameters(), new int[] {edge.get(0), edge.get(1)}, new double[] {0.5, 0.5});
        Box domain = surface.domain();
        return middle[0] == domain.min(0)
                || middle[0] == domain.max(0)
                || middle[1] == domain.min(1)
                || middle[1] == domain.max(1);
    }

    @Example
    void aFlatPatchIsOneQuadOrFourTrianglesThatFaceAsItsNormals() {
        Surface square =
                Patch.of(2, Points.of(3, 0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0)).toSurface();
        assertThat(square.mesh(1e-9, Mesh.Faces.QUADS).faceCount()).isEqualTo(1);
        Mesh mesh = square.mesh(1e-9, Mesh.Faces.TRIANGLES);
        assertThat(mesh.faceCount()).isEqualTo(4);
        double[][] corners =
                Arrays.stream(mesh.face(2)).mapToObj(mesh.vertices()::get).toArray(double[][]::new);
        double[] facing = Vectors.cross(Vectors.minus(corners[1], corners[0]), Vectors.minus(corners[2], corners[0]));
        assertNear(Vectors.unit(facing), mesh.normals().get(0));
    }

    @Example
    void aFlatnessThatCannotBeMetIsRefused() {
        Surface surface = RandomSurfaces.patch(new Random(0), 4, 4).toSurface();
        assertThatThrownBy(() -> surface.mesh(1e-9, Mesh.Faces.QUADS)).hasMessageContaining("million");
        assertThatThrownBy(() -> surface.mesh(0, Mesh.Faces.QUADS)).hasMessageContaining("above zero");
    }

    private static Surface fitted(SurfaceFitter fitter, Random random, double uEnd, DoubleBinaryOperator height) {
        List<double[]> places = new ArrayList<>();
        for (int i = 0; i < 2000; i++) {
            places.add(new double[] {random.nextDouble(-2, uEnd), random.nextDouble(1, 4)});
        }
        double[] heights = places.stream()
                .mapToDouble(p -> height.applyAsDouble(p[0], p[1]))
                .toArray();
        return fitter.fit(Points.of(places), Points.of(1, heights));
    }

    @Property(seed = "4", tries = 10)
    void aFitGivesBackABicubic(@ForAll long seed) {
        Random random = new Random(seed);
        DoubleBinaryOperator height = (u, v) -> u * u * u * v - 2 * u * v * v * v + 7;
        Surface surface = fitted(SurfaceFitter.on(DOMAIN, 1 + random.nextInt(4), 3), random, 3, height);
        double u = parameter(random, surface, 0);
        double v = parameter(random, surface, 1);
        assertWithin(0.01, surface.pointAt(u, v), height.applyAsDouble(u, v));
    }

    @Example
    void smoothingLeavesAPlaneAloneAndCarriesItPastTheValues() {
        SurfaceFitter fitter = SurfaceFitter.on(DOMAIN, 6, 5).withSmoothing(100);
        assertWithin(1e-7, fitted(fitter, new Random(0), 0, (u, v) -> 3 * u - v).pointAt(3, 4), 5);
    }

    @Example
    void valuesAtOnePlaceGiveTheirWeightedMean() {
        Points places = Points.of(2, 0, 2, 0, 2, 1, 2, 0, 3, 2, 2);
        Surface surface =
                SurfaceFitter.on(DOMAIN, 2, 2).fit(places, Points.of(1, 0, 8, 0, 0, 99), new double[] {3, 1, 1, 1, 0});
        assertWithin(1e-5, surface.pointAt(0, 2), 2);
    }

    @Example
    void valuesOnOneLineAreRefused() {
        assertThatThrownBy(() -> SurfaceFitter.on(DOMAIN, 2, 2)
                        .fit(Points.of(2, 0, 1, 0.1, 1.3, 0.2, 1.6, 0.7, 3.1), Points.of(1, 1, 2, 3, 4)))
                .hasMessageContaining("one line");
    }
}
