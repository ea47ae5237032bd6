package dev.interbin.analysis.spectrogram;

import dev.interbin.engine.Spectrograph;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Caches the spectrogram columns near the view for one layout, with each column's progress. A pixel holds a maximum, so
 * frames can be added in any order, and more than once.
 */
final class ColumnCache {
    private static final float[] NONE = {};

    private static final class Column {
        float[] powers = NONE;

        /** A placeholder resampled from the previous picture, or null if none has been looked up. */
        float @Nullable [] placeholder;

        int framesDone;

        /** Whether any of this column's own frames has been added, in order or as a preview. */
        boolean hasData;
    }

    final SpectrogramLayout layout;
    private final BinToRowMap rows;
    private final NavigableMap<Long, Column> columns = new TreeMap<>();

    ColumnCache(SpectrogramLayout layout, double rateHz) {
        int length = layout.settings().frameLength() * layout.settings().padding();
        this.layout = layout;
        this.rows = new BinToRowMap(layout.frequency(), layout.rows(), rateHz / length, length / 2 + 1);
    }

    /**
     * Evicts all columns but those whose frames can contribute to the view, and those that these frames also write to.
     */
    void keep(long first, long end) {
        int reach = layout.reach();
        columns.keySet().removeIf(index -> index < first - 2L * reach || index >= end + 2L * reach);
        columns.forEach((index, column) ->
                column.framesDone = index < first - reach || index >= end + reach ? 0 : column.framesDone);
    }

    private Column at(long index) {
        return columns.computeIfAbsent(index, key -> new Column());
    }

    private float[] powers(long index) {
        Column column = at(index);
        column.powers = column.powers.length == 0 ? new float[layout.rows()] : column.powers;
        return column.powers;
    }

    int framesDone(long index) {
        return at(index).framesDone;
    }

    /** Returns the number of frames that would have to be analysed to rebuild this cache. */
    long rebuildCost() {
        return columns.values().stream().mapToLong(column -> column.framesDone).sum();
    }

    /** Tells whether a column has neither data nor a placeholder. */
    boolean isBlank(long index) {
        Column column = at(index);
        return !column.hasData && (column.placeholder == null || column.placeholder.length == 0);
    }

    void setPlaceholder(long index, Supplier<float[]> earlier) {
        Column column = at(index);
        if (column.placeholder == null && column.framesDone < layout.framesPerColumn()) {
            column.placeholder = earlier.get();
        }
    }

    /** Returns what to draw for a column: its placeholder until it is complete, or else the data so far. */
    float[] shown(long index) {
        Column column = at(index);
        if (column.framesDone == layout.framesPerColumn()) {
            column.placeholder = null;
        }
        return column.placeholder != null && column.placeholder.length > 0
                ? column.placeholder
                : column.hasData ? column.powers : NONE;
    }

    /**
     * Adds a column's frames {@code from} (inclusive) to {@code to} (exclusive). The samples start at frame
     * {@code from}.
     */
    void add(long index, int from, int to, double[] samples, Spectrograph spectrograph) {
        float[] own = powers(index);
        double[] strongest = new double[layout.sharp() ? 0 : spectrograph.size()];
        for (int frame = from; frame < to; frame++) {
            int start = (int) (layout.frameStart(index, frame) - layout.frameStart(index, from));
            if (layout.sharp()) {
                spectrograph.reassign(samples, start, scatter(index, frame));
            } else {
                spectrograph.raise(samples, start, strongest);
            }
        }
        if (!layout.sharp()) {
            rows.raise(own, strongest);
        }
        Column column = at(index);
        column.hasData = true;
        column.framesDone = from == column.framesDone ? to : column.framesDone;
    }

    private Spectrograph.Places scatter(long index, int frame) {
        int reach = layout.reach();
        float[][] near = LongStream.rangeClosed(index - reach, index + reach)
                .mapToObj(this::powers)
                .toArray(float[][]::new);
        double centre = reach + (frame + 0.5) / layout.framesPerColumn();
        double half = layout.settings().frameLength() / 2.0;
        double perSample = 1 / layout.columnSamples();
        return (bin, lateSamples, power) -> {
            int row = rows.of(bin);
            // A reassigned time falls outside the frame only where two components cancel in a bin, so drop it.
            if (row >= 0 && Math.abs(lateSamples) < half) {
                float[] column = near[(int) (centre + lateSamples * perSample)];
                column[row] = power > column[row] ? (float) power : column[row];
            }
        };
    }
}
