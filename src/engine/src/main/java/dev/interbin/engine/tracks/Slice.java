package dev.interbin.engine.tracks;

import dev.interbin.engine.Peak;
import java.util.ArrayList;
import java.util.List;

/** The nodes of one frame, by rising frequency. */
final class Slice {
    final Observation observation;
    final double seconds;
    final List<Node> nodes = new ArrayList<>();

    Slice(Observation observation) {
        this.observation = observation;
        this.seconds = observation.timeSeconds;
        for (Peak peak : observation.peaks) {
            add(new Node(
                    new TrackPoint(0, seconds, peak.frequencyHz(), peak.amplitude(), peak.phaseRad(), false),
                    peak.glideHzPerSecond().orElse(0),
                    peak.frequencySdHz().orElse(0)));
        }
    }

    private void add(Node node) {
        nodes.add(firstFrom(node.hz()), node);
    }

    /** Returns the nodes within a distance of a frequency, as a view. */
    List<Node> near(double hz, double distanceHz) {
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

    /** Links two nodes by way of an inferred one in each of the slices between theirs. */
    static void bridge(Node from, List<Slice> between, Node to) {
        Arc arc = new Arc(from.point, to.point);
        Node last = from;
        for (Slice slice : between) {
            Node node = new Node(arc.at(slice.seconds), (to.hz() - from.hz()) / (to.seconds() - from.seconds()), 0);
            node.crossing = from.crossing;
            slice.add(node);
            last.link(node);
            last = node;
        }
        last.link(to);
    }
}
