//! The words by which headings and cells are recognised, in the main languages of seabird work.
//!
//! Words are folded (see [`super::fold`]) and listed best first. One that ends in `*` may be part
//! of a longer word.

use std::collections::HashSet;
use std::sync::LazyLock;

use super::{Role, fold};

const YEAR: &str = "year years yr yrs ano anos anyo any annee an jahr anno jaar ar aar vuosi rok год 年 年度 년 season* \
                    temporada saison stagione epoca sesong year* date* fecha data datum dato дата 日付 日期 occasion time t";
const COUNT: &str = "pair* pareja* parell* couple* paar* coppie casais pares par пар* incu* aon aos aob nest* nido* nids \
                     ninho* burrow* breed* count* conteo* recuento* cens* compt* effectif* contagem anzahl bestand \
                     aantal antall abundan* popula* poblac* total* adult* birds aves individ* number* nombre \
                     numero n 数";
const SECTOR: &str = "sector* secteur* sektor* setor* settore subcolon* plot* parcela* area zone* zona* site* sitio* \
                      section* colon* koloni* locat* locali* island isla ile insel gebiet";
const NESTS: &str = "attempt* nests nidos nids ninhos nidi nester nesten reir* гнезд* incu* nest* nido nid pair* \
                     pareja* couple* paar* coppie casais aon burrow* egg* huevo* oeuf* ovos eier laid monitored \
                     active total n";
const FLEDGED: &str = "fledg* volant* volad* envol* flugge* ausgeflogen involat* uitgevlogen successful successes chic* \
                       pollo* polluelo* poussin* jeunes jung* kuken crias juvenil* pulli pulcini unge* птен* young \
                       outcome fate result*";
const FAILED: &str = "fail* unsuccessful not fracas* echec*";
const SUCCESS: &str = "success* succes exito erfolg* bruterfolg sucesso productiv* produtiv*";
/// Things that are known to bear on breeding success: predators, then from "habitat" on the rest.
const COVARIATE: &str = "rat rats rata ratas ratten ratti ratos mice mouse raton* souris cat cats gato* chats predat* \
                         depredad* habitat* discard* descarte* rejet* covariat*";
const RING: &str = "ring* band* anill* anilha* bague* anell* id tag mark individ* bird ave oiseau vogel code";
const SEEN: &str = "seen sighted resighted detected observed present captured recaptured visto vu gesehen";
const HISTORY: &str = "ch histor* histoire encounter* eh";
const FREQUENCY: &str = "freq* frec* n count birds number";
const HOOKS: &str = "hook* anzuelo* hamecon* haken anzois ami krok* 針数 effort esfuerzo";
const BIRDS: &str = "bird* aves oiseau* vogel* uccelli fugl* bycatch* albatros* shearwater* petrel* pardela* killed dead \
                     caught captur* mortal*";
const DISTANCE: &str = "dist* entfernung* abstand afstand avstand km kilomet* nm nmi miles range";
const EFFORT: &str = "effort esfuerzo esforco aufwand fleet fishery logbook total all";
const CATCH_VALUE: &str = "value* valor* valeur* wert* fangwert revenue* income earnings ingreso*";

/// Headings of numbers that describe another column.
pub const DERIVED: &str = "se sd cv ci lcl ucl lower upper error variance rate bpue cpue percent pct id";
/// Headings that number or name a single nest.
pub const ONE_NEST: &str = "nest burrow nido nid ninho nestid";
/// Words in the headings of the parts of a colony.
pub const PLACES: &str = "north* south* east* west* norte sur este oeste nord sud est ouest ost central";
/// Words in the heading of a further year in which a bird was seen.
pub const SIGHTING: &str = "ring* band* seen sight* captur*";
pub const THOUSANDS: &str =
    "thousand* 1000 1000s x1000 000 000s k khooks miles mil millier* tausend* milhares";
pub const MILLIONS: &str = "million* millon*";
const TOTAL: &str = "total totals totale totaal totaux totalt subtotal sum suma soma somme summe gesamt insgesamt \
                         mean average promedio moyenne mittelwert durchschnitt overall итого 合計 合计";
/// Words that mark a summary or a note only where a number belongs: "SE" may be a sector.
pub const ASIDE: &str = "sd se stdev min max median media n all note notes nota source fuente quelle";

pub const DEAD: &str = "dead died muerto muerta mort morte morto tot";

const YES: &str = "yes y true si sim oui ja x present seen fledged success successful";
const NO: &str = "no n false non nao nein absent failed fail failure unsuccessful";

/// The headings of `role`.
pub fn headings(role: Role) -> &'static str {
    match role {
        Role::Unused | Role::Occasion => "",
        Role::Year => YEAR,
        Role::Count => COUNT,
        Role::Sector => SECTOR,
        Role::Nests => NESTS,
        Role::Fledged => FLEDGED,
        Role::Failed => FAILED,
        Role::Success => SUCCESS,
        Role::Covariate => COVARIATE,
        Role::Ring => RING,
        Role::Seen => SEEN,
        Role::History => HISTORY,
        Role::Frequency => FREQUENCY,
        Role::Hooks => HOOKS,
        Role::Birds => BIRDS,
        Role::Distance => DISTANCE,
        Role::Effort => EFFORT,
        Role::CatchValue => CATCH_VALUE,
    }
}

/// The place in `words` of the first that `folded` holds.
pub fn rank(words: &str, folded: &str) -> Option<usize> {
    words.split_whitespace().position(|word| match word.strip_suffix('*') {
        Some(stem) => folded.contains(stem),
        None => folded.split(' ').any(|own| own == word),
    })
}

/// Whether `folded` holds any of `words`.
pub fn mentions(words: &str, folded: &str) -> bool {
    rank(words, folded).is_some()
}

/// Whether `folded` names a total or an average. Every row is asked, hence the set.
pub fn names_total(folded: &str) -> bool {
    static WORDS: LazyLock<HashSet<&str>> = LazyLock::new(|| TOTAL.split_whitespace().collect());
    folded.split(' ').any(|word| WORDS.contains(word))
}

/// Whether a heading names a predator.
pub fn names_predator(heading: &str) -> bool {
    rank(COVARIATE, &fold(heading)).is_some_and(|place| Some(place) < rank(COVARIATE, "habitat"))
}

/// The meaning of a cell that says yes or no.
pub fn yes_or_no(text: &str) -> Option<bool> {
    if text.len() > 16 || !text.starts_with(char::is_alphabetic) {
        return None;
    }
    let folded = fold(text);
    let is_in = |words: &str| words.split(' ').any(|word| word == folded);
    if is_in(YES) { Some(true) } else { (is_in(NO) || folded == "not fledged").then_some(false) }
}
