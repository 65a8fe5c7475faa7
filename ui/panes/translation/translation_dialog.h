// A stale translation beside what its algorithm gives, and the choice between them.
#pragma once

#include "ui/workbench/files/translations.h"

#include <QDialog>

namespace tlastep {

class TranslationDialog : public QDialog {
public:
    TranslationDialog(Translations& translations, const std::filesystem::path& path, const pluscal::Reading& reading,
                      QWidget* parent);
};

} // namespace tlastep
