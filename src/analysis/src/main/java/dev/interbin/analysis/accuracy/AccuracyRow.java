package dev.interbin.analysis.accuracy;

import static dev.interbin.analysis.table.Column.fixed;
import static dev.interbin.analysis.table.Column.significant;
import static dev.interbin.analysis.table.Column.text;

import dev.interbin.analysis.table.Table;
import dev.interbin.engine.Method;
import java.util.ArrayList;
import java.util.List;

/**
 * One method's errors at one offset between two bins, or at one SNR. Fields that do not apply are NaN.
 *
 * @param study "position" or "noise"
 * @param method the method
 * @param positionBins where the tone lies between two bins
 * @param snrDb the signal-to-noise ratio
 * @param frequencyHz the error in frequency; under noise, its RMS
 * @param levelDb the error in level
 * @param phaseRad the error in phase
 * @param boundHz the Cramér-Rao bound
 */
public record AccuracyRow(
        String study,
        Method method,
        double positionBins,
        double snrDb,
        double frequencyHz,
        double levelDb,
        double phaseRad,
        double boundHz) {
    public static final Table<AccuracyRow> TABLE = Table.of(
            text("study", AccuracyRow::study),
            text("method", row -> row.method.id()),
            fixed("position_bins", 3, AccuracyRow::positionBins),
            fixed("snr_db", 0, AccuracyRow::snrDb),
            significant("frequency_error_hz", 6, AccuracyRow::frequencyHz),
            significant("level_error_db", 6, AccuracyRow::levelDb),
            significant("phase_error_rad", 6, AccuracyRow::phaseRad),
            significant("bound_hz", 6, AccuracyRow::boundHz));

    public static List<AccuracyRow> of(AccuracyStudy study) {
        double none = Double.NaN;
        List<AccuracyRow> rows = new ArrayList<>();
        study.byPosition()
                .forEach((position, trial) -> trial.forEach((method, errors) -> rows.add(new AccuracyRow(
                        "position",
                        method,
                        position,
                        none,
                        study.binHz() * errors.bins(),
                        errors.decibels(),
                        errors.radians(),
                        none))));
        study.ratiosDb()
                .forEach(snr -> AccuracyStudy.METHODS.forEach(method -> rows.add(new AccuracyRow(
                        "noise", method, none, snr, study.rmsErrorHz(method, snr), none, none, study.boundHz(snr)))));
        return rows;
    }
}
