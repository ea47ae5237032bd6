package dev.interbin.cli;

import dev.interbin.analysis.TableAnalysis;
import dev.interbin.analysis.meter.MeterAnalysis;
import dev.interbin.analysis.meter.StepAnalysis;
import dev.interbin.engine.meter.FrequencyBand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Lists the distortion and noise of files. */
@Command(
        description =
                "Find the test tone, and list its THD, THD+N, SINAD, SNR, SFDR, ENOB and flutter, or the IMD of two tones. It measures from 20 Hz to 20 kHz, or at a sample rate above 384 kHz all frequencies, unless other limits are given.")
final class MeasureCommand extends TableCommand {
    @Mixin
    final FrequencyLimits limits = new FrequencyLimits();

    @Mixin
    final MeterOptions meter = new MeterOptions();

    @Mixin
    final ToneOption tone = new ToneOption();

    @Option(
            names = "--steps",
            description = "Find the steps of a tone that changes its frequency or level, and give a row for each.")
    boolean steps;

    @Mixin
    final EveryOption every = new EveryOption();

    @Override
    void noteUnused(UnusedOptions unused) {
        super.noteUnused(unused);
        meter.noteUnused(unused);
    }

    @Override
    TableAnalysis<?> analysis() {
        WrongUsage.require(
                !steps || (every.seconds == null && tone.hz == null),
                "--steps",
                "this goes with neither --every nor --tone");
        MeterAnalysis each = tone.analysis(limits.limits(FrequencyBand.AUDIO), meter);
        return steps ? new StepAnalysis(each) : every.applyTo(each);
    }
}
