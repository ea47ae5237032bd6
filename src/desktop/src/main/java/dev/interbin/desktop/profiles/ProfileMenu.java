package dev.interbin.desktop.profiles;

import static dev.interbin.language.Text.tr;

import dev.interbin.desktop.controls.Dialogs;
import dev.interbin.desktop.controls.MenuItems;
import dev.interbin.desktop.settings.Profile;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.InvalidationListener;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** The menu of profiles. */
public final class ProfileMenu extends Menu {
    private final Profiles profiles;
    private final Dialogs dialogs;

    public ProfileMenu(Profiles profiles, Dialogs dialogs) {
        super(tr("_Profile"));
        this.profiles = profiles;
        this.dialogs = dialogs;
        profiles.own().addListener((InvalidationListener) change -> fill());
        fill();
    }

    private void fill() {
        List<MenuItem> items = new ArrayList<>();
        Profile.SHIPPED.forEach(shipped -> items.add(item(new Profile(tr(shipped.name()), shipped.text()))));
        if (!profiles.own().isEmpty()) {
            items.add(new SeparatorMenuItem());
        }
        profiles.own().forEach((name, text) -> items.add(item(new Profile(name, text))));
        items.add(new SeparatorMenuItem());
        items.add(MenuItems.item(
                "_Save, rename or delete…", "", () -> dialogs.show("Your profiles", new ProfilesPane(profiles))));
        getItems().setAll(items);
    }

    private MenuItem item(Profile profile) {
        return MenuItems.literal(profile.name(), () -> profiles.apply(profile));
    }
}
