package org.splinetracer.internal.io.points;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Node;
import org.splinetracer.curve.Points;
import org.splinetracer.internal.fit.PointList;
import org.splinetracer.internal.io.PointFiles;

class PointTableTest {
    private static final Points CLEAN = Points.of(2, 1.5, 2, 1300, -4.25);

    @TempDir
    Path folder;

    private List<PointList> read(String text, Charset charset) throws IOException {
        return PointFiles.read(Files.writeString(folder.resolve("points.csv"), text, charset));
    }

    private List<PointList> read(String text) throws IOException {
        return read(text, StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x,y\n1.5,2\n1300,-4.25\n",
                "1.5,2\r1300,-4.25",
                "1.5\t2\r\n1300\t-4.25\r\n",
                "# x y\n 1.5  2\n1.3e3 -4.25\n",
                "X;Y\n1,5;2\n1300;-4,25\n",
                "x;y\n1,5;2\n1.300;−4,25\n",
                "x,y\n\"1,5\",2\n1300,\"-4,25\"\n",
                "x,y\n1.5,2\n\"1,300.0\",-4.25\n",
                "sep=;\nMy points, of x and y\n\n Y ; note; X \n2;a;1.5\n;;\n-4.25;b;1300\nMeasured on Monday\n",
                " ,Label,Area,X,Y\n1,a,0,1.5,2\n2,b,0,1300,-4.25\n3,Mean,0,650,-1\n",
                "x,y\n1.5,2\n#7,7\nx,y\n1300,-4.25\n",
            })
    void aTableReadsLikeTheCleanOneHoweverItWasSaved(String text) throws IOException {
        assertThat(read(text)).singleElement().extracting(PointList::points).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16LE,false", "UTF-16BE,true", "UTF-32LE,true", "windows-1252,false"
    })
    void anyEncodingGivesTheSameNames(String charset, boolean marked) throws IOException {
        String text = (marked ? "\ufeff" : "") + "curve,x (µm),y (µm)\nJosé,1.5,2\nJosé,1300,-4.25\n";
        PointList list = read(text, Charset.forName(charset)).get(0);
        assertThat(list.name()).isEqualTo("José");
        assertThat(list.points()).isEqualTo(CLEAN);
        assertThat(list.calibration().unit()).isEqualTo("µm");
    }

    @Test
    void aColumnPartsTheCurves() throws IOException {
        List<PointList> lists = read("curve,x,y,closed\nA,0,0,yes\n,1,1,\na,2,2,\na,3,3,\né,4,4,\ne\u0301,5,5,\n");
        assertThat(lists).extracting(PointList::name).containsExactly("A", "a", "é");
        assertThat(lists).extracting(PointList::isClosed).containsExactly(true, false, false);
        assertThat(lists).allMatch(list -> list.points().size() == 2);
    }

    @Test
    void anyPointMayHaveATangent() throws IOException {
        List<Node> nodes = read("x,y,tx,ty\n0,0,1,0\n5,5,,\n").get(0).nodes();
        assertThat(nodes.get(0).outgoing().orElseThrow()).containsExactly(1, 0);
        assertThat(nodes.get(1).outgoing()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    x,y~1,2~3,                | line 3 has no y
                    x,y~1,2~NaN,4             | line 3 has "NaN" for x
                    x,y~#DIV/0!,2~3,4         | line 2 has "#DIV/0!" for x
                    x,y~1,2~#N/A,#N/A~3,4     | line 3 has "#N/A" for x
                    x,y~1,2~gap~3,4           | line 3 has "gap" where a point should be
                    x,y~1,5,2,5               | with decimal commas, put semicolons
                    1,2,3~4,5,6               | line 1 starts 3 columns
                    x;y~1.234;2~987;4         | 1.234 on line 2 may have decimals or a thousands separator
                    x;y~1.5;2,5               | write all numbers one way
                    x,x,y~1,2,3               | two columns for x
                    x,y~"1,2                  | never closed
                    curve,x,y~B,1,2~b,3,4~b,5,6 | line 3 has the curve "b", nearly as on line 2
                    x,y                       | no points
                    """)
    void whatIsInDoubtIsRefusedWithItsLineAndCause(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('~', '\n')))
                .isInstanceOf(SplineException.class)
                .hasMessageContainingAll("points.csv", message);
    }

    /** Left to choose among all encodings, ICU takes some of these for Chinese, for UTF-16 or for Latin-2. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "José,1.5,2\nJosé,1300,-4.25",
                "Blätter,1.5,2\nBlätter,1300,-4.25",
                "# 20 °C\n1.5,2\n1300,-4.25",
                "1,5\t2\n1\u00a0300\t-4,25"
            })
    void aTableWithHardlyAWordGivesItsPointsAndNameInEitherCommonEncoding(String text) throws IOException {
        for (String charset : List.of("UTF-8", "windows-1252")) {
            PointList list = read(text, Charset.forName(charset)).get(0);
            assertThat(list.points()).isEqualTo(CLEAN);
            assertThat(text).startsWith(list.name());
        }
    }
}
