package dev.interbin.formats.csv;

import dev.interbin.analysis.accuracy.AccuracyStudy;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes the figures of an accuracy study. */
public final class AccuracyCsv {
    private AccuracyCsv() {}

    public static void write(AccuracyStudy study, CsvStyle style, OutputStream out) throws IOException {
        CsvBuffer rows = new CsvBuffer(style)
                .row(List.of(
                        "study",
                        "method",
                        "position_bins",
                        "snr_db",
                        "frequency_error_hz",
                        "level_error_db",
                        "phase_error_rad",
                        "bound_hz"));
        study.byPosition()
                .forEach((position, trial) -> trial.forEach((method, errors) -> rows.text("position")
                        .text(method.id())
                        .fixed(position, 3)
                        .empty()
                        .significant(study.binHz() * errors.bins(), 6)
                        .significant(errors.decibels(), 6)
                        .significant(errors.radians(), 6)
                        .empty()
                        .endRow()));
        study.ratiosDb()
                .forEach(snr -> AccuracyStudy.METHODS.forEach(method -> rows.text("noise")
                        .text(method.id())
                        .empty()
                        .fixed(snr, 0)
                        .significant(study.rmsErrorHz(method, snr), 6)
                        .empty()
                        .empty()
                        .significant(study.boundHz(snr), 6)
                        .endRow()));
        out.write(rows.take());
    }
}
