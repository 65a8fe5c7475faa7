// Asks for what one check is to do beyond the model: a bound, an invariant, a constraint, going on after a violation.
#pragma once

#include "ui/widgets/completion.h"

#include <QDialog>

namespace tlastep {

class Searches;

class QuestionDialog : public QDialog {
public:
    QuestionDialog(Searches& searches, const NameSource& names, QWidget* parent);
};

} // namespace tlastep
