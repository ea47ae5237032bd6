package dev.interbin.formats.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.interbin.analysis.accuracy.AccuracyRow;
import dev.interbin.analysis.accuracy.AccuracyStudy;
import dev.interbin.audio.Sounds;
import dev.interbin.engine.AnalysisSettings;
import dev.interbin.formats.Tables;
import dev.interbin.formats.table.TableFormat;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class AccuracyStudyTest {
    @Test
    void exportAgreesWithTheory() throws IOException {
        String csv = Tables.text(
                TableFormat.CSV,
                CsvStyle.COMMA,
                AccuracyRow.TABLE,
                AccuracyRow.of(new AccuracyStudy(
                        AnalysisSettings.defaults().withFrameLength(1024), 1024, new Sounds.Notices())));
        List<NamedCsvRecord> rows =
                CsvReader.builder().ofNamedCsvRecord(csv).stream().toList();
        double worst = rows.stream()
                .filter(row -> row.getField("study").equals("position")
                        && row.getField("method").equals("qifft"))
                .mapToDouble(row -> Math.abs(Double.parseDouble(row.getField("frequency_error_hz"))))
                .max()
                .orElseThrow();
        // Abe and Smith's rule for Hann, solved for the bias at padding 2.
        assertThat(worst).isCloseTo(Math.pow(2 / 0.2436, -1 / 0.3288), withinPercentage(5));
        NamedCsvRecord fit = rows.stream()
                .filter(row -> row.getField("snr_db").equals("40")
                        && row.getField("method").equals("fit"))
                .findFirst()
                .orElseThrow();
        double bound = Math.sqrt(12e-4 / 1024) / (2 * Math.PI);
        assertThat(Double.parseDouble(fit.getField("bound_hz"))).isCloseTo(bound, withinPercentage(0.01));
        assertThat(Double.parseDouble(fit.getField("frequency_error_hz"))).isCloseTo(bound, withinPercentage(15));
    }
}
