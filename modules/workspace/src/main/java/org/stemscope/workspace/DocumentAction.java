package org.stemscope.workspace;

import java.awt.event.ActionEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.AbstractAction;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JMenuItem;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import org.openide.util.actions.Presenter;

/**
 * A menu action on the active file, enabled while it applies. Its key may have no modifier, as an editor's keys have
 * none: it then works wherever the focus is, a text field aside. Register it with {@code lazy = false} and the
 * {@code @ActionID} category {@value #CATEGORY}, which is what binds the key.
 */
public abstract class DocumentAction extends AbstractAction implements Presenter.Menu {
    public static final String CATEGORY = "Document";

    /** For a plain action that needs no file, whose accelerator is to work wherever the focus is as these keys do. */
    public static final String DESK_CATEGORY = "Desk";

    private final List<KeyStroke> keys;

    /** @param keys as {@link KeyStroke#getKeyStroke(String)} reads them; the first is shown in the menu */
    protected DocumentAction(String name, String... keys) {
        super(name);
        this.keys = Stream.of(keys).map(KeyStroke::getKeyStroke).toList();
    }

    /** An action that applies to every file. */
    public static DocumentAction of(String name, Consumer<Document> action, String... keys) {
        return new DocumentAction(name, keys) {
            @Override
            protected void perform(Document document) {
                action.accept(document);
            }
        };
    }

    /** An action that sends a request, and applies where some window answers it. */
    public static DocumentAction sending(String name, Function<Document, Request> request, String... keys) {
        return new DocumentAction(name, keys) {
            @Override
            protected void perform(Document document) {
                document.send(request.apply(document));
            }

            @Override
            protected boolean appliesTo(Document document) {
                return document.canSend(request.apply(document));
            }
        };
    }

    /** An action that turns something on and off. */
    public static DocumentAction switching(String name, Function<Document, Value<Boolean>> value, String... keys) {
        return new DocumentAction(name, keys) {
            @Override
            protected void perform(Document document) {
                value.apply(document).set(!value.apply(document).get());
            }

            @Override
            protected Optional<Boolean> isOn(Document document) {
                return Optional.of(value.apply(document).get());
            }
        };
    }

    protected abstract void perform(Document document);

    protected boolean appliesTo(Document document) {
        return true;
    }

    /** For an action that switches something: whether it is on. Its menu entry then has a tick. */
    protected Optional<Boolean> isOn(Document document) {
        return Optional.empty();
    }

    @Override
    public final boolean isEnabled() {
        return Workspace.get().active().get().filter(this::appliesTo).isPresent();
    }

    @Override
    public final void actionPerformed(ActionEvent event) {
        Workspace.get().active().get().filter(this::appliesTo).ifPresent(this::perform);
    }

    @Override
    public final JMenuItem getMenuPresenter() {
        return new LiveMenu(() -> List.of(item()));
    }

    /** The one that the menu shows first. */
    public final List<KeyStroke> keys() {
        return keys;
    }

    private JMenuItem item() {
        Optional<Boolean> on = Workspace.get().active().get().flatMap(this::isOn);
        JMenuItem item = on.isPresent() ? new JCheckBoxMenuItem("", on.get()) : new JMenuItem();
        item.setText(String.valueOf(getValue(NAME)));
        item.setEnabled(isEnabled());
        item.addActionListener(this);
        Keyboard.shown(keys).ifPresent(item::setAccelerator);
        // The accelerator is only shown. Bound here, it would also fire while the user types.
        SwingUtilities.replaceUIActionMap(item, null);
        return item;
    }
}
