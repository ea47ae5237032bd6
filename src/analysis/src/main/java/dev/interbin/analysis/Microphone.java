package dev.interbin.analysis;

import dev.interbin.engine.meter.MicrophoneResponse;

/**
 * A microphone's calibration.
 *
 * @param name the name of its file
 * @param response its frequency response
 */
public record Microphone(String name, MicrophoneResponse response) {}
