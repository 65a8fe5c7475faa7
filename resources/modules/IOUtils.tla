---- MODULE IOUtils ----
LOCAL INSTANCE Integers
LOCAL INSTANCE Sequences
LOCAL INSTANCE TLC

IOEnv == NATIVE
Deserialize(file, options) == NATIVE
IODeserialize(file, compressed) == NATIVE

\* These two write only when writes are allowed.
Serialize(value, file, options) == NATIVE
IOSerialize(value, file, compressed) == NATIVE

\* A spec may not run programs: each of these is an error.
IOExec(command) == NATIVE
IOEnvExec(environment, command) == NATIVE
IOExecTemplate(template, values) == NATIVE
IOEnvExecTemplate(environment, template, values) == NATIVE

atoi(text) == NATIVE
zeroPadN(number, width) ==
    LET RECURSIVE Padded(_)
        Padded(text) == IF Len(text) < width THEN Padded("0" \o text) ELSE text
    IN  Padded(ToString(number))
====
