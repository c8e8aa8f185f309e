package org.stemscope.qc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.stemscope.qc.spi.Check;
import org.stemscope.qc.spi.Setting;
import org.stemscope.qc.spi.Severity;
import org.stemscope.store.Json;
import org.stemscope.store.JsonValue;

/** A profile as a file. Reading is strict, since a key that was ignored would pass a file that should fail. */
final class ProfileJson {
    private static final int VERSION = 1;
    private static final String SEVERITY = "severity";

    private ProfileJson() {}

    static Profile read(String id, JsonValue json) {
        json.only("version", "name", "description", "notChecked", "checks").version(VERSION);
        json.get("checks").only(Qc.checks().stream().map(Check::id).toList());
        return readBuiltIn(id, json);
    }

    /** It may name the check of a module that was left out, and then says that this is not checked. */
    static Profile readBuiltIn(String id, JsonValue json) {
        Map<String, Check> checks = new HashMap<>();
        Qc.checks().forEach(check -> checks.put(check.id(), check));
        Map<String, Rule> rules = new HashMap<>();
        List<String> notChecked =
                new ArrayList<>(json.find("notChecked").map(ProfileJson::texts).orElse(List.of()));
        json.get("checks").fields().forEach((key, value) -> {
            Check check = checks.get(key);
            if (check == null) {
                notChecked.add("The check \"" + key + "\", whose module is not installed.");
            } else {
                rules.put(key, rule(check, value));
            }
        });
        return new Profile(
                id,
                json.find("name").map(JsonValue::text).orElse(id),
                json.find("description").map(JsonValue::text).orElse(""),
                notChecked,
                rules);
    }

    /** With every check and setting, so that the file shows all that can be edited. */
    static Json write(Profile profile) {
        Json checks = new Json();
        for (Check check : Qc.checks()) {
            Rule rule = profile.rule(check);
            Json fields = new Json().put(SEVERITY, rule.severity().word());
            for (Setting setting : check.settings()) {
                fields.put(
                        setting.key(),
                        setting instanceof Setting.Limit limit
                                ? (Object) rule.value(limit)
                                : rule.values((Setting.Choices) setting));
            }
            checks.put(check.id(), fields);
        }
        return new Json()
                .put("version", VERSION)
                .put("name", profile.name())
                .put("description", profile.description())
                .put("notChecked", profile.notChecked())
                .put("checks", checks);
    }

    private static Rule rule(Check check, JsonValue json) {
        json.only(Stream.concat(Stream.of(SEVERITY), check.settings().stream().map(Setting::key))
                .toList());
        // Whoever names a check that is off by default wants it run.
        Severity unsaid = check.severity() == Severity.OFF ? Severity.ERROR : check.severity();
        Rule rule = Rule.standard(check)
                .with(json.find(SEVERITY).map(ProfileJson::severity).orElse(unsaid));
        for (Setting setting : check.settings()) {
            JsonValue value = json.fields().get(setting.key());
            if (value != null && setting instanceof Setting.Limit limit) {
                rule = rule.with(limit, value.isNull() ? Double.NaN : value.number(), value::wrong);
            } else if (value != null && !value.isNull()) {
                rule = rule.with((Setting.Choices) setting, texts(value), value::wrong);
            }
        }
        return rule;
    }

    private static Severity severity(JsonValue json) {
        return Stream.of(Severity.values())
                .filter(severity -> severity.word().equalsIgnoreCase(json.text().strip()))
                .findFirst()
                .orElseThrow(() -> json.wrong("must be error, warning, info or off, not \"" + json.text() + "\""));
    }

    private static List<String> texts(JsonValue list) {
        return list.items().stream().map(JsonValue::text).toList();
    }
}
