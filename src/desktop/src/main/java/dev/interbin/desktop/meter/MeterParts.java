package dev.interbin.desktop.meter;

import dev.interbin.audio.device.SoundSystem;
import dev.interbin.desktop.frame.Session;
import dev.interbin.desktop.messages.Messages;
import dev.interbin.desktop.settings.Settings;
import dev.interbin.desktop.source.Sources;

/**
 * The Meter's models.
 *
 * @param meter measures
 * @param calibrations give the unit
 * @param sheets compare
 * @param sender plays a test signal
 */
public record MeterParts(Meter meter, Calibrations calibrations, SpectrumComparison sheets, TestSignalPlayer sender)
        implements AutoCloseable {
    public static MeterParts of(
            Settings settings, Sources sources, Session session, Messages messages, SoundSystem sound) {
        Meter meter = new Meter(settings, sources, session, messages);
        Calibrations calibrations = new Calibrations(settings, sources, session);
        return new MeterParts(
                meter,
                calibrations,
                new SpectrumComparison(settings, sources, session, messages, meter, calibrations),
                new TestSignalPlayer(settings, sources, session, messages, sound));
    }

    @Override
    public void close() {
        sender.close();
        meter.close();
    }
}
