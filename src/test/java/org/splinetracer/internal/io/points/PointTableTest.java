package org.splinetracer.internal.io.points;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splinetracer.base.SplineException;
import org.splinetracer.curve.Node;
import org.splinetracer.curve.Points;
import org.splinetracer.drawing.Position;
import org.splinetracer.internal.fit.PointList;
import org.splinetracer.internal.io.Drawings;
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
                "0,1\n1.5,2.0\n1300.0,-4.25\n",
                ",0,1\n0,1.5,2\n1,1300,-4.25\n",
                "\"x\" \"y\"\n\"1\" 1.5 2\n\"2\" 1300 -4.25\n",
                "\"V1\" \"V2\"\n\"a\" 1.5 2\n\"b\" 1300 -4.25\n",
                "\"x\",\"y\"\n\"3\",1.5,2\n\"7\",1300,-4.25\n",
                "\"\",\"V1\",\"V2\"\n\"1\",1.5,2\n\"2\",1300,-4.25\n",
                "% made by Octave\n% y x\n2 1.5\n% 7 7\n-4.25 1300\n",
                "y (mm) x (mm)\n2 1.5\n-4.25 1300\n",
                "x,y # in pixels\n1.5,2 # first, of 2\n1300,-4.25,# last\n",
                "1.5 2 #first\n1300 -4.25 % 2 of 2\n",
                "x,y\n1.5,2\n\n\n1300,-4.25\n",
                "1.5,2\n\n\n1300,-4.25\n",
                ",0.0,1.0\n0,1.5,2\n1,1300,-4.25\n",
                "Index,Axis 0,AXIS_1\n0,2,1.5\n1,-4.25,1300\n",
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
                    x,y~1,5,2~2,5,4           | with decimal commas, put semicolons
                    ,0,1,2~0,1.5,2,3          | could mean several things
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

    @ParameterizedTest
    @ValueSource(
            strings = {
                "track_id,x,y~1.0,0,1.5~1,2,3~2,4,5~2,6,7",
                "frame,particle,y,x~1,1,3,2~0,1,1.5,0~0,2,5,4~1,2,7,6",
                "0 1.5~2 3~~~4 5~6 7~~~",
                "# x y~~0 1.5~2 3~~~# second~4 5~6 7",
                "index,shape-type,vertex-index,axis-0,axis-1~1,path,0,1.5,0~1,path,1,3,2~2,line,0,5,4~2,line,1,7,6",
                "curve,track,x,y,colour~1,9,0,1.5,#ff0000~1,9,2,3,#3~2,9,4,5,%~2,9,6,7,Cell # 1"
            })
    void otherProgramsTablesPartTheirCurves(String lines) throws IOException {
        assertThat(read(lines.replace('~', '\n')))
                .extracting(PointList::name, PointList::points, PointList::notes)
                .containsExactly(
                        Tuple.tuple("1", Points.of(2, 0, 1.5, 2, 3), List.of()),
                        Tuple.tuple("2", Points.of(2, 4, 5, 6, 7), List.of()));
    }

    @Test
    void trackMatesSpotsGiveTracksInTheOrderOfTime() throws IOException {
        List<PointList> lists = read(
                """
   LABEL,ID,TRACK_ID,QUALITY,POSITION_X,POSITION_Y,POSITION_Z,POSITION_T,FRAME,MEAN_INTENSITY_CH1
   Label,Spot ID,Track ID,Quality,X,Y,Z,T,Frame,Mean intensity ch1
   Label,Spot ID,Track ID,Quality,X,Y,Z,T,Frame,Mean ch1
   ,,,(quality),(micron),(micron),(micron),(sec),,(counts)
   ID7,7,0,9.1,1300,-4.25,0.0,10.0,10,55.5
   ID8,8,,9.1,50,50,0.0,2.0,2,55.5
   ID3,3,0,9.1,1.5,2,0.0,9.0,9,55.5
   """);
        assertThat(lists).singleElement().extracting(PointList::points).isEqualTo(CLEAN);
        assertThat(lists.get(0).calibration().unit()).isEqualTo("micron");
        assertThat(lists.get(0).notes()).containsExactly("Points in no track were left out: 1.");
    }

    @Test
    void naparisShapesAreClosedAndOnTheirSlicesAndAnEllipseIsNotItsBox() throws IOException {
        PointList ellipse =
                read("index,shape-type,vertex-index,axis-0,axis-1,axis-2\n0,ellipse,0,4.0,0,0\n0,ellipse,1,4.0,0,8\n0,ellipse,2,4.0,2,8\n0,ellipse,3,4.0,2,0\n")
                        .get(0);
        assertThat(ellipse.isClosed()).isTrue();
        assertThat(ellipse.label(Drawings.stroke()).position()).isEqualTo(Position.of(0, 5, 0));
        assertThat(ellipse.points().toList())
                .allMatch(point -> Math.abs(Math.hypot((point[0] - 4) / 4, point[1] - 1) - 1) < 1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
 1 2~3 4~~5 6~7 8 | 4 | above line 4, starts no new curve
 0,1~2,3~4,5 | 3 | Line 1 was taken for a point
 0,1~2.0,3.5~4.0,5.5 | 2 | Line 1 was taken for pandas' header
 x y~3 1 1~7 2 2 | 2 | taken for R's row name
 object,x,y~a,1,2~a,3,4~b,5,6~b,7,8 | 4 | column "object" tells curves apart
 track,frame,x,y~1,0,1,2~1,1,3,4~1,1,5,6 | 3 | several points at one time
 """)
    void aTableThatCouldMeanSomethingElseGetsANote(String lines, int points, String note) throws IOException {
        PointList list = read(lines.replace('~', '\n')).get(0);
        assertThat(list.points().size()).isEqualTo(points);
        assertThat(list.notes()).singleElement().asString().contains(note);
    }

    @Test
    void aRenamedSpreadsheetIsNamedAsOne() throws IOException {
        Path file = folder.resolve("book.csv");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
        }
        assertThatThrownBy(() -> PointFiles.read(file)).hasMessageContainingAll("spreadsheet", "as CSV");
        assertThatThrownBy(() -> read("\320\317\021\340\0\0", StandardCharsets.ISO_8859_1))
                .hasMessageContaining("spreadsheet");
    }
}
