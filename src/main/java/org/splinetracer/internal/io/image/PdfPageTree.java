package org.splinetracer.internal.io.image;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSDocument;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSObjectKey;
import org.splinetracer.base.Limit;

/** Finds a PDF's pages in their order. PDFBox would put an empty page in the place of one that is lost, or drop it. */
final class PdfPageTree {
    private final List<Optional<COSDictionary>> pages = new ArrayList<>();
    private final Set<COSDictionary> visited = Collections.newSetFromMap(new IdentityHashMap<>());
    private boolean countLost;

    /** Finds the pages, and gives the document a flat tree of them, so that PDFBox counts them in the same way. */
    PdfPageTree(COSDocument document) {
        COSDictionary catalogue = document.getTrailer().getCOSDictionary(COSName.ROOT);
        COSDictionary root = catalogue.getCOSDictionary(COSName.PAGES);
        if (root == null) {
            salvage(document);
        } else {
            visit(root, 1);
        }
        COSArray kids = new COSArray();
        pages.forEach(page -> kids.add(page.orElseGet(COSDictionary::new)));
        COSDictionary flat = new COSDictionary();
        flat.setItem(COSName.TYPE, COSName.PAGES);
        flat.setItem(COSName.KIDS, kids);
        flat.setInt(COSName.COUNT, kids.size());
        catalogue.setItem(COSName.PAGES, flat);
    }

    private void visit(COSDictionary node, int level) {
        Limit.NESTING.check(level, "Its tree of pages");
        COSArray kids = node.getCOSArray(COSName.KIDS);
        if (kids == null && !COSName.PAGES.equals(node.getCOSName(COSName.TYPE))) {
            pages.add(Optional.of(node));
        } else if (kids != null && visited.add(node)) {
            int first = pages.size();
            for (int i = 0; i < kids.size(); i++) {
                COSBase kid = kids.getObject(i);
                if (kid instanceof COSDictionary) {
                    visit((COSDictionary) kid, level + 1);
                } else {
                    pages.add(Optional.empty());
                }
            }
            // A lost child node may have been a branch of several pages.
            countLost |= node.getInt(COSName.COUNT) > pages.size() - first
                    && pages.contains(Optional.<COSDictionary>empty());
        }
    }

    /** Scanners write the tree last. Without it, the pages that are left are taken in the order of the file. */
    private void salvage(COSDocument document) {
        Map<COSObjectKey, Long> offsets = document.getXrefTable();
        List<COSObjectKey> keys = new ArrayList<>(offsets.keySet());
        keys.sort(Comparator.<COSObjectKey>comparingLong(key -> Math.abs(offsets.getOrDefault(key, 0L)))
                .thenComparing(Comparator.naturalOrder()));
        for (COSObjectKey key : keys) {
            COSBase object = document.getObjectFromPool(key).getObject();
            if (object instanceof COSDictionary
                    && COSName.PAGE.equals(((COSDictionary) object).getCOSName(COSName.TYPE))) {
                COSDictionary page = (COSDictionary) object;
                page.removeItem(COSName.PARENT);
                pages.add(Optional.of(page).filter(found -> found.containsKey(COSName.MEDIA_BOX)));
            }
        }
        pages.add(Optional.empty());
        countLost = true;
    }

    int count() {
        return pages.size();
    }

    /** Whether there may be more pages than {@link #count}. */
    boolean isCountLost() {
        return countLost;
    }

    boolean isLost(int index) {
        return !pages.get(index).isPresent();
    }
}
