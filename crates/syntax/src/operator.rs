//! Macaulay2's operators and their precedences, in the numbers that its `seeParsing()` prints.

/// How an operator binds. Larger numbers bind tighter.
#[derive(Clone, Copy)]
pub(crate) struct Binding {
    /// How strongly it pulls on what stands to its left.
    pub precedence: u8,
    /// How strongly it holds its right operand: one less than `precedence` if it groups to the right.
    pub binary: Option<u8>,
    /// How strongly it holds its operand when nothing stands to its left.
    pub prefix: Option<u8>,
}

macro_rules! operators {
    (@strength _) => { None };
    (@strength $strength:literal) => { Some($strength) };
    ($($precedence:literal $binary:tt $prefix:tt: $($name:ident $text:literal),+;)+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Operator {
            $($(#[doc = concat!("`", $text, "`")] $name,)+)+
        }

        impl Operator {
            pub fn text(self) -> &'static str {
                match self { $($(Operator::$name => $text,)+)+ }
            }

            pub fn from_text(text: &str) -> Option<Operator> {
                match text { $($($text => Some(Operator::$name),)+)+ _ => None }
            }

            pub(crate) fn binding(self) -> Binding {
                match self {
                    $($(Operator::$name)|+ => Binding {
                        precedence: $precedence,
                        binary: operators!(@strength $binary),
                        prefix: operators!(@strength $prefix),
                    },)+
                }
            }
        }
    };
}

// Precedence, binary strength, prefix strength. An operator with neither strength is postfix.
operators! {
    14 13  _: Option "=>", ShiftRight ">>";
    18 18 18: ShiftLeft "<<";
    20 19 20: Turnstile "|-";
    22 21  _: LongImplies "===>";
    22 21 22: LongImpliedBy "<===";
    24 23  _: Iff "<==>";
    26 25  _: Implies "==>";
    26 25 26: ImpliedBy "<==";
    28 28  _: Or "or";
    28 27 28: Coalesce "??";
    30 30  _: Xor "xor";
    32 32  _: And "and";
    34  _ 34: Not "not";
    36 35  _: Equal "==", NotEqual "!=", Identical "===", NotIdentical "=!=";
    36 35 36: Less "<", LessEqual "<=", Greater ">", GreaterEqual ">=", Compare "?", Tilde "~";
    38 38  _: BarBar "||";
    40 39  _: Colon ":";
    42 42  _: Bar "|";
    44 44  _: CaretCaret "^^";
    46 46  _: Ampersand "&";
    48 48  _: Range "..", RangeExclusive "..<";
    50 50 50: Plus "+", Minus "-";
    50 50  _: PlusPlus "++";
    54 54  _: StarStar "**";
    58 57  _: Backslash "\\", BackslashBackslash "\\\\";
    58 58 58: Times "*";
    58 58  _: Divide "/", Quotient "//", Remainder "%";
    60 59  _: At "@";
    66 66  _: Compose "@@", AtAtQuestion "@@?";
    68  _  _: CaretStar "^*", UnderscoreStar "_*", CaretTilde "^~", UnderscoreTilde "_~";
    70 70 61: Hash "#";
    70 70  _: Power "^", Underscore "_", HashQuestion "#?", Dot ".", DotQuestion ".?", CaretStarStar "^**",
              CaretLess "^<", CaretLessEqual "^<=", CaretGreater "^>", CaretGreaterEqual "^>=",
              UnderscoreLess "_<", UnderscoreLessEqual "_<=", UnderscoreGreater "_>", UnderscoreGreaterEqual "_>=",
              BarUnderscore "|_";
    72  _  _: Factorial "!", CaretBang "^!", UnderscoreBang "_!";
}

impl Operator {
    /// Whether it joins with `=` to make an assignment, like `+=`.
    pub(crate) fn augments(self) -> bool {
        use Operator::*;
        matches!(self, Plus | Minus | Times | Divide | Quotient | Remainder | Power | Underscore | Bar | BarBar)
            || matches!(self, Ampersand | CaretCaret | PlusPlus | StarStar | ShiftLeft | ShiftRight | Coalesce)
            || matches!(self, At | Compose | Backslash | BackslashBackslash | Range | RangeExclusive)
    }

    pub(crate) fn is_postfix(self) -> bool {
        matches!(self.binding(), Binding { binary: None, prefix: None, .. })
    }
}

impl std::fmt::Display for Operator {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(self.text())
    }
}
