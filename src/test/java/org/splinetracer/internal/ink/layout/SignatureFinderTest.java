package org.splinetracer.internal.ink.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.splinetracer.Splines;
import org.splinetracer.drawing.Drawing;
import org.splinetracer.drawing.Scan;
import org.splinetracer.options.TraceOptions;
import org.splinetracer.testing.Match;
import org.splinetracer.testing.Page;
import org.splinetracer.testing.Shapes;
import org.splinetracer.testing.SignedForm;
import org.splinetracer.testing.SignedLetter;

/** Each signature of a page comes out alone, with no boxes given. */
class SignatureFinderTest {
    private static List<Drawing> signatures(Scan scan) {
        return Splines.traceSignatures(scan, TraceOptions.defaults());
    }

    /** At 100 dpi the letters that a stroke runs through are 10 px high, and stubs of them stay. */
    @ParameterizedTest(name = "{0} at {1} dpi")
    @CsvSource({"grey, 100, 0.08", "colour, 150, 0.06", "bilevel, 200, 0.06"})
    void bothSignaturesOfALetterComeInReadingOrder(String kind, int dpi, double mostWrong) {
        SignedLetter letter = new SignedLetter(dpi, 2);
        Page page = letter.page(kind.equals("colour") ? Page.BLUE : Page.BLACK);

        List<Drawing> found =
                signatures(kind.equals("grey") ? page.grey() : kind.equals("colour") ? page.colour() : page.bilevel());

        assertThat(found).hasSize(2);
        for (int i = 0; i < found.size(); i++) {
            assertThat(Match.of(found.get(i), letter.signature(i)).wrong(dpi / 60.0))
                    .isLessThan(mostWrong);
        }
    }

    @Test
    void theBoxesOfAFormNeedNotBeGiven() {
        SignedForm copy = new SignedForm(5);

        List<Drawing> found = signatures(copy.plain().grey());

        assertThat(found).hasSize(2);
        assertThat(Match.of(found.get(1), copy.signature(1)).wrong(2)).isLessThan(0.05);
    }

    @Test
    void aSignatureAloneOnItsPaperIsFound() {
        Page page = new Page(600, 300).stroke(Shapes.signature(3, 80, 80, 440, 140), 4, Page.BLACK);

        assertThat(signatures(page.scanned().grey())).hasSize(1);
    }

    @Test
    void anUnsignedLetterAndAnEmptyPageHaveNone() {
        assertThat(signatures(new SignedLetter(100, 0).page(Page.BLACK).grey())).isEmpty();
        assertThat(signatures(new Page(300, 200).scanned().grey())).isEmpty();
        assertThat(signatures(new Page(1, 1).grey())).isEmpty();
    }
}
