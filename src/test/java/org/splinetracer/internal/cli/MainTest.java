package org.splinetracer.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.splinetracer.Splines;
import org.splinetracer.base.Product;
import org.splinetracer.curve.Spline;
import org.splinetracer.drawing.Curve;
import org.splinetracer.testing.Pages;

class MainTest {
    private static final String POLYGON = "x,y\n0,0\n0,60\n60,120\n180,120\n240,60\n240,0\n";

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private boolean watched;

    /** In the arguments, {@code @} stands for the test's folder. */
    private int run(String line) {
        List<String> arguments = new ArrayList<>(line.isEmpty() ? List.of() : List.of(line.split(" ")));
        arguments.replaceAll(argument -> argument.replace("@", folder.toString()));
        out.getBuffer().setLength(0);
        return new Main(new Terminal(new PrintWriter(out), new PrintWriter(err), watched), () -> false)
                .run(arguments.toArray(String[]::new));
    }

    private Curve curveOf(String command, String table) throws IOException {
        Files.writeString(folder.resolve("p.csv"), table);
        assertThat(run(command + " --format json --out @/out @/p.csv"))
                .as(err.toString())
                .isZero();
        return Splines.read(folder.resolve("out/p.json")).curves().get(0);
    }

    @Test
    void traceWritesSvgAndSaysWhatItChose() {
        Pages.write(folder.resolve("a.png"), 2);

        assertThat(run("trace --out @/out @/a.png")).isZero();

        assertThat(folder.resolve("out/a.svg")).content().contains("<path");
        assertThat(out.toString()).startsWith("a.png: 2 curves, ").contains("mode centerline", "tolerance ");
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void aMissingOrWrongCommandIsNamedAsSuch() {
        Pages.write(folder.resolve("a.png"), 2);

        assertThat(run("@/a.png")).isEqualTo(Main.WRONG_USAGE);
        assertThat(err.toString())
                .startsWith("A command must come first")
                .contains("trace", "follow", "track")
                .doesNotContain("Did you mean");
        assertThat(run("fit --out @/out @/a.png")).isEqualTo(Main.FAILED);
        assertThat(err.toString()).contains("is a picture and holds no points; trace it.");
    }

    @Test
    void measureReadsTheImageAndFailsWithoutIt() {
        Pages.write(folder.resolve("scans/a.png"), 1);
        run("trace --format json,csv --samples 5 --out @/out @/scans/a.png");

        assertThat(folder.resolve("out/a.csv")).content().hasLineCount(6);
        assertThat(run("measure --image @/scans --harmonics 1 @/out/a.json")).isZero();
        assertThat(out.toString()).contains(",end_node,a1,b1,c1,d1\n").containsPattern(",3\\d(\\.\\d+)?,1,2,,,,\n$");
        assertThat(run("measure --image @/out @/out/a.json")).isEqualTo(Main.FAILED);
        assertThat(err.toString()).contains("a.json: There is no image named \"a\"");
    }

    @Test
    void buildTakesGivenKnots() throws IOException {
        Spline spline = curveOf("build --knots 0,1,3,4", POLYGON).spline();

        assertThat(spline.pointAt(1)).containsExactly(new double[] {130.0 / 3, 280.0 / 3}, within(1e-9));
    }

    @Test
    void buildMakesBezierChainsOfAnyDegree() throws IOException {
        assertThat(curveOf("build --from bezier --degree 5", POLYGON).spline().beziers())
                .hasSize(1);
    }

    @Test
    void interpolateKeepsItsNodesInSpace() throws IOException {
        Curve curve = curveOf("interpolate --closed", "x,y,z\n0,0,0\n9,0,1\n9,9,5\n0,9,2\n");

        assertThat(curve.tSpline().orElseThrow().nodes()).hasSize(4);
        assertThat(curve.spline().isClosed()).isTrue();
        assertThat(curve.spline().distanceTo(9, 9, 5)).isLessThan(1e-9);
    }

    @Test
    void aStrictSplineThatDoesNotExistIsExplained() throws IOException {
        Files.writeString(folder.resolve("p.csv"), "x,y,tx,ty\n0,0,1,0\n10,0,0,1\n10,10,-1,1\n3,4,1,-1\n");

        assertThat(run("interpolate --strict --closed --out @ @/p.csv")).isEqualTo(Main.FAILED);
        assertThat(err.toString()).startsWith("p.csv: ").contains("overdetermined");
    }

    @Test
    void fitKeepsItsToleranceOrSaysThatTheBudgetForbadeIt() throws IOException {
        StringBuilder wave = new StringBuilder();
        for (int x = 0; x < 200; x++) {
            wave.append(x).append(',').append(20 * Math.sin(x / 10.0)).append('\n');
        }

        assertThat(curveOf("fit --tolerance 0.1", wave.toString())
                        .fit()
                        .orElseThrow()
                        .maxError())
                .isLessThanOrEqualTo(0.1);
        assertThat(err.toString()).isEmpty();
        assertThat(curveOf("fit --tolerance 0.1 --max-points 5", wave.toString())
                        .spline()
                        .dPoints()
                        .size())
                .isEqualTo(5);
        assertThat(err.toString()).contains("The budget of points kept 1 curve from the tolerance");
    }

    @Test
    void convertAndMeasureReadWhatWasWritten() throws IOException {
        curveOf("build", "0,0\n30,40\n");

        assertThat(run("convert --format roi --out @/out @/out/p.json")).isZero();
        assertThat(run("measure --pixel-size 2 --unit mm @/out/p.zip")).isZero();

        List<String[]> rows =
                out.toString().lines().map(line -> line.split(",", -1)).toList();
        int length = List.of(rows.get(0)).indexOf("length");
        assertThat(rows).hasSize(2);
        assertThat(rows.get(1)).startsWith("p.zip").contains("mm");
        assertThat(Double.parseDouble(rows.get(1)[length])).isCloseTo(100, within(1e-6));
    }

    @Test
    void eachOutputThatTakesAnotherNameIsReported() throws IOException {
        Pages.write(folder.resolve("a.png"), 1);
        Files.writeString(folder.resolve("a.svg"), "mine");
        Files.writeString(folder.resolve("spline-summary.csv"), "mine");

        assertThat(run("trace --out @ @")).isZero();

        assertThat(err.toString())
                .contains("The result is in \"a.png.svg\".", "The new one is \"spline-summary-2.csv\".");
    }

    @Test
    void aFailedFileGivesOneSentenceAndExitCode1() {
        Pages.write(folder.resolve("a.png"), 1);

        assertThat(run("trace --out @ @/a.png @/gone.png")).isEqualTo(Main.FAILED);

        assertThat(folder.resolve("a.svg")).exists();
        assertThat(err.toString().lines())
                .containsExactly(
                        "gone.png: Cannot read \"gone.png\": there is no such file or folder.", "1 done, 1 failed.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|Commands:",
                "trce a.png|Did you mean",
                "trace|FILES_OR_FOLDERS",
                "trace --tolerence 1 a.png|Possible solutions: --tolerance",
                "trace --tolerance -1 a.png|\"-1\" is not a valid value for tolerance",
                "trace --format doc a.png|one or more of json",
                "trace --shard 4/3 a.png|K from 1 to N",
                "trace --pages 3-1 a.png|pages from 1",
                "trace --region 1,2,3 a.png|four whole numbers",
                "fit --pixel-size 0 a.csv|above zero",
                "measure --out x a.json|Unknown option"
            })
    void wrongUsageIsExplainedWithExitCode2(String arguments, String explanation) {
        assertThat(run(arguments)).isEqualTo(Main.WRONG_USAGE);
        assertThat(err.toString()).contains(explanation);
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void onlyAWatcherGetsAProgressBar() {
        Pages.write(folder.resolve("in/a.png"), 1);
        Pages.write(folder.resolve("in/b.png"), 1);
        run("trace --out @/out @/in");
        assertThat(err.toString()).isEmpty();

        watched = true;
        run("trace --out @/out @/in");

        assertThat(err.toString())
                .containsPattern("\\[#+\\.+] 1 of 2 files, \\d+ s left")
                .endsWith("\r");
    }

    @Test
    void printsTheVersion() {
        assertThat(run("--version")).isZero();
        assertThat(out.toString().trim()).isEqualTo("Spline Tracer " + Product.VERSION);
    }

    @ParameterizedTest
    @EnumSource(Command.class)
    void theHelpHasExamplesThatParse(Command command) {
        assertThat(run(command + " --help")).isZero();
        assertThat(command.examples()).isNotEmpty().allSatisfy(example -> {
            assertThat(out.toString()).contains(example);
            String[] arguments = (command + " " + example.replace("'", "").replaceAll(" >.*", "")).split(" ");
            ArgumentParser.settings(
                    command,
                    ArgumentParser.parser(arguments).parseArgs(arguments).subcommand());
        });
    }

    @Test
    void theReferenceHasJustTheDeclaredFlags() throws IOException {
        List<String> declared = new ArrayList<>(List.of(ArgumentParser.OUT));
        for (Command command : Command.values()) {
            command.options().forEach(option -> declared.add("--" + option.name()));
        }

        List<String> described = Pattern.compile("(?m)^\\| `(--[a-z-]+)")
                .matcher(Files.readString(Path.of("docs/command-line.md")))
                .results()
                .map(row -> row.group(1))
                .toList();

        assertThat(described).hasSameElementsAs(declared);
    }
}
