package dev.interbin.engine.tracks;

import dev.interbin.engine.Peak;
import java.util.ArrayList;
import java.util.List;

/** The nodes of one frame, by rising frequency. */
final class FrameNodes {
    final Observation observation;
    final double seconds;
    final List<PeakNode> nodes = new ArrayList<>();

    FrameNodes(Observation observation) {
        this.observation = observation;
        this.seconds = observation.timeSeconds;
        for (Peak peak : observation.peaks) {
            add(new PeakNode(
                    new TrackPoint(0, seconds, peak.frequencyHz(), peak.amplitude(), peak.phaseRad(), false),
                    peak.glideHzPerSecond().orElse(0),
                    peak.frequencySdHz().orElse(0)));
        }
    }

    private void add(PeakNode node) {
        nodes.add(firstFrom(node.hz()), node);
    }

    /** Returns the nodes within a distance of a frequency, as a view. */
    List<PeakNode> near(double hz, double distanceHz) {
        return nodes.subList(firstFrom(hz - distanceHz), firstFrom(hz + distanceHz));
    }

    private int firstFrom(double hz) {
        int low = 0;
        int high = nodes.size();
        while (low < high) {
            int middle = (low + high) / 2;
            if (nodes.get(middle).hz() < hz) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Links two nodes across a gap, with an interpolated node in each frame between them. */
    static void bridge(PeakNode from, List<FrameNodes> between, PeakNode to) {
        Arc arc = new Arc(from.point, to.point);
        PeakNode last = from;
        for (FrameNodes frame : between) {
            PeakNode node =
                    new PeakNode(arc.at(frame.seconds), (to.hz() - from.hz()) / (to.seconds() - from.seconds()), 0);
            node.crossing = from.crossing;
            frame.add(node);
            last.link(node);
            last = node;
        }
        last.link(to);
    }
}
