package dev.interbin.desktop.view;

import dev.interbin.desktop.controls.Dialogs;
import dev.interbin.desktop.export.ExportCommands;

/**
 * What a view's controls are built from.
 *
 * @param bench the models that all views share
 * @param dialogs the window's dialogs and pop-overs
 * @param export asks what to export and where
 */
public record ViewContext(Workbench bench, Dialogs dialogs, ExportCommands export) {}
