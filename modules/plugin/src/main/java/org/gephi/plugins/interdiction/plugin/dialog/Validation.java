package org.gephi.plugins.interdiction.plugin.dialog;

import java.awt.BorderLayout;
import javax.swing.JTextField;
import org.gephi.plugins.interdiction.plugin.common.Texts;
import org.netbeans.validation.api.AbstractValidator;
import org.netbeans.validation.api.Problems;
import org.netbeans.validation.api.ui.swing.ValidationPanel;

/**
 * Gephi disables OK only for a ValidationPanel, which watches text fields; so the panel's problem goes into a hidden
 * one.
 */
public final class Validation {
    private Validation() {}

    public static ValidationPanel wrap(SettingsPanel settings) {
        JTextField problem = new JTextField(Texts.get("checking"));
        problem.setName("problem");
        settings.onProblem(problem::setText);
        ValidationPanel panel = new ValidationPanel();
        // Its own line for problems is too short for ours.
        panel.removeAll();
        panel.add(settings, BorderLayout.CENTER);
        panel.getValidationGroup().add(problem, new NoProblem());
        return panel;
    }

    private static final class NoProblem extends AbstractValidator<String> {
        NoProblem() {
            super(String.class);
        }

        @Override
        public void validate(Problems problems, String name, String text) {
            if (!text.isEmpty()) {
                problems.append(text);
            }
        }
    }
}
