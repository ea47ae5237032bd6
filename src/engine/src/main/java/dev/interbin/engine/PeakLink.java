package dev.interbin.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * The same partial in two frames that follow one another.
 *
 * @param before its peak in the earlier frame
 * @param after its peak in the later one
 */
public record PeakLink(Peak before, Peak after) {
    private static final double LINK_BINS = 1;
    private static final double LINK_RATIO = 0.01;

    /** Links the peaks that are each other's nearest, and close. Each list is one method's, by rising frequency. */
    public static List<PeakLink> between(List<Peak> before, List<Peak> after) {
        List<PeakLink> links = new ArrayList<>();
        for (int i = 0; i < after.size() && !before.isEmpty(); i++) {
            Peak peak = after.get(i);
            Peak earlier = before.get(nearest(before, peak));
            if (nearest(after, earlier) == i
                    && Math.abs(peak.bin() - earlier.bin()) < LINK_BINS + LINK_RATIO * peak.bin()) {
                links.add(new PeakLink(earlier, peak));
            }
        }
        return links;
    }

    private static int nearest(List<Peak> peaks, Peak to) {
        int found = Collections.binarySearch(peaks, to, Comparator.comparingDouble(Peak::bin));
        int above = Math.min(peaks.size() - 1, found >= 0 ? found : -found - 1);
        return above > 0
                        && to.bin() - peaks.get(above - 1).bin()
                                < peaks.get(above).bin() - to.bin()
                ? above - 1
                : above;
    }
}
