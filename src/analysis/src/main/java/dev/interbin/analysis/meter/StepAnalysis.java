package dev.interbin.analysis.meter;

import dev.interbin.analysis.ChannelSignal;
import dev.interbin.analysis.Driver;
import dev.interbin.analysis.FirstNotices;
import dev.interbin.analysis.Selection;
import dev.interbin.analysis.Sink;
import dev.interbin.analysis.Span;
import dev.interbin.analysis.TableAnalysis;
import dev.interbin.analysis.table.Table;
import dev.interbin.engine.meter.ToneSteps;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * Measures each step of a stepped tone: a row for each step of each channel.
 *
 * @param each how a step is measured. Its tone is that of the step
 */
public record StepAnalysis(MeterAnalysis each) implements TableAnalysis<MeterResult> {
    private static final double SEARCH_SHARE = 0.3;

    /** Takes a quick look at one channel, and tells what kind of sound it seems to be. */
    public static ToneSteps.Kind kindOf(Driver driver) throws IOException {
        ChannelSignal signal = driver.signal(1);
        return signal.use(() -> ToneSteps.classify(signal, driver.recording().sampleRateHz()));
    }

    @Override
    public Table<MeterResult> table(Selection selection) {
        return each.table(selection);
    }

    @Override
    public Map<String, Object> settings() {
        Map<String, Object> settings = each.settings();
        settings.put("tone", "steps");
        return settings;
    }

    @Override
    public void run(Driver driver, Sink<MeterResult> rows) throws IOException {
        double rateHz = driver.recording().sampleRateHz();
        FirstNotices notices = new FirstNotices(driver.listener());
        for (Driver channel : driver.byChannel()) {
            ChannelSignal signal = channel.stage(0, SEARCH_SHARE).signal(4);
            List<ToneSteps.Step> steps = signal.use(() -> ToneSteps.find(signal, rateHz));
            if (steps.isEmpty()) {
                driver.listener().notice("no tone stays steady for a third of a second, so there are no steps");
            }
            for (int i = 0; i < steps.size(); i++) {
                Span span = new Span(
                        (signal.from() + steps.get(i).from()) / rateHz,
                        (signal.from() + steps.get(i).to()) / rateHz);
                each.run(
                        new Driver(channel.selection().withSpan(span), driver.threads(), notices.at(span))
                                .stage(SEARCH_SHARE, 1)
                                .stage((double) i / steps.size(), (i + 1.0) / steps.size()),
                        found -> rows.accept(found.stream()
                                .filter(result -> result.tone().isPresent())
                                .toList()));
            }
        }
    }
}
