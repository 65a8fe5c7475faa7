#include "core/ide/accesses.h"
#include "core/ide/alignment.h"
#include "core/ide/completion.h"
#include "core/ide/occurrences.h"
#include "core/ide/outline.h"
#include "tests/support/test.h"

using namespace tlastep;

namespace {

const std::string post = R"(---- MODULE Post ----
EXTENDS Sequences
VARIABLES mail, \* What is on its way.
          log
(******************)
(* Puts m in box. *)
(******************)
Put(box, m) == box' = box \cup {m}
Send(p) ==
    \* Anybody may.
    /\ Put(mail, [to |-> p, body |-> [size |-> 1]])
    /\ UNCHANGED log
Open(letter) == LET seen == [from |-> letter.to] IN log' = Append(log, seen) /\ mail' = mail
Idle == UNCHANGED <<mail, log>>
Next == Send(1) \/ \E m \in mail : Open(m)
Peek == mail = {} /\ log' = <<>>
====
)";

struct Loaded {
    const semantics::Reference& at(const std::string& text) const {
        const auto offset = static_cast<std::uint32_t>(post.find(text));
        return *ide::referenceAt(*spec, spec->files().front().source->place(offset, offset));
    }

    /// With `typed` in place of everything from `from` on. The standard names are left out.
    std::string completions(const std::string& from, const std::string& typed) const {
        std::string all;
        for (const std::string& name :
             ide::completionsAfter(*spec, ide::Sorts(*spec), path, post.substr(0, post.find(from)) + typed))
            all += name + ' ';
        return all.substr(0, all.find("Append "));
    }

    test::ScratchFolder folder;
    std::string path = folder.write("Post.tla", post);
    Diagnostics diagnostics;
    std::shared_ptr<const Spec> spec = Spec::load(path, {}, diagnostics);
};

} // namespace

class ReadingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theOutlineHasTheUnitsInOrder() {
        const Loaded loaded;
        std::string all;
        for (const ide::OutlineEntry& entry : ide::outlineOf(*loaded.spec))
            all += entry.kind + ' ' + entry.title + "; ";
        COMPARE_TEXT(all, "variable mail; variable log; action Put(box, m); action Send(p); action Open(letter); "
                          "action Idle; action Next; action Peek; ");
    }

    void aCommentIsFoundWhereverItStands() {
        const Loaded loaded;
        COMPARE_TEXT(ide::commentOn(loaded.at("mail, [to").declaration), "What is on its way.");
        COMPARE_TEXT(ide::commentOn(loaded.at("Put(mail").declaration), "Puts m in box.");
        COMPARE_TEXT(ide::commentOn(loaded.at("Send(1").declaration), "Anybody may.");
        COMPARE_TEXT(ide::commentOn(loaded.at("log\n").declaration), "");
        COMPARE_TEXT(ide::commentOn(loaded.at("Idle").declaration), "");
    }

    void aWriteIsFollowedThroughAParameter() {
        const Loaded loaded;
        std::string all;
        for (const ide::Access& access : ide::accessesOf(*loaded.spec, loaded.at("mail,")))
            all += access.action + (access.writes ? " writes; " : " reads; ");
        COMPARE_TEXT(all, "Send writes; Peek reads; ");
    }

    void completionKnowsTheScope() {
        const Loaded loaded;
        COMPARE_TEXT(loaded.completions("Send(p)", "New(a) == \\E b, c \\in mail : "), "c b a Put log mail ");
        COMPARE_TEXT(loaded.completions("Send(p)", "New == (\\E b \\in mail : b) /\\ "), "Put log mail ");
        COMPARE_TEXT(loaded.completions("Send(p)", "New == /\\ \\E b \\in mail : b\n       /\\ "), "Put log mail ");
        COMPARE_TEXT(loaded.completions("Send(p)", "New == LET F(a) == a  G == 1 IN "), "G F Put log mail ");
    }

    void completionKnowsARecordsFields() {
        const Loaded loaded;
        COMPARE_TEXT(loaded.completions("Peek", "New == \\E n \\in mail : n."), "body to ");
        COMPARE_TEXT(loaded.completions("Peek", "New == \\E n \\in mail : n.body."), "size ");
        COMPARE_TEXT(loaded.completions("Peek", "New == log[Len(log)]."), "from ");
        COMPARE_TEXT(loaded.completions("Peek", "New == [log EXCEPT ![1]."), "from ");
        COMPARE_TEXT(loaded.completions("LET seen", "letter."), "body to ");
    }

    void onlyTheListAfterAnEditMoves() {
        COMPARE_TEXT(ide::editedInLine("A == /\\ a\n\\* c\n     /\\ b\nB == 1", {{1, 1, "xy"}}),
                     "Axy == /\\ a\n\\* c\n       /\\ b\nB == 1");
        COMPARE_TEXT(ide::editedInLine("A ==\n    /\\ a\n    /\\ b", {{1, 1, "xy"}}), "Axy ==\n    /\\ a\n    /\\ b");
        COMPARE_TEXT(ide::editedInLine("A == a /\\ b\n           + c", {{1, 1, "x"}}), "Ax == a /\\ b\n           + c");
        COMPARE_TEXT(ide::editedInLine("A  /\\ a\n   /\\ b", {{2, 2, "=="}}), "A == /\\ a\n     /\\ b");
        COMPARE_TEXT(ide::editedInLine("Abcd == /\\ a\n\t/\\ b", {{0, 3, "é"}}), "éd == /\\ a\n      /\\ b");
    }
};

TLASTEP_TEST(ReadingTest)
#include "reading_test.moc"
