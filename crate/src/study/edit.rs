//! Changing one value of a study by name.

use serde_json::Value;

use super::Study;
use crate::{Error, Result, formula::Formula, json, wording};

const SWITCHES: [&str; 7] =
    ["off", "lever", "uncertainty", "variation", "demographic_chance", "own_starts", "pay_final_year"];

impl Study {
    /// Sets a parameter's base value or a threat's intensity by its id. `ACTION.FIELD` sets a field of
    /// an action, and `settings.FIELD`, `economics.FIELD` and `safe_limits.FIELD` set those.
    ///
    /// ```
    /// let mut study = skerry::study::built_in("corys-shearwater")?;
    /// study.set("adult_survival", 0.9.into())?;
    /// study.set("eradication.start", 5.0.into())?;
    /// # Ok::<(), skerry::Error>(())
    /// ```
    pub fn set(&mut self, name: &str, value: Formula) -> Result<()> {
        if let Some((owner, field)) = name.rsplit_once('.') {
            return self.set_field(owner, field, &value).map_err(|error| Error::at(name, error.message));
        }
        let number = value.number();
        if let Some(parameter) = self.parameters.iter_mut().find(|parameter| parameter.id == name) {
            parameter.value = number.map_or(value, Formula::Number);
        } else if let Some(threat) = self.threats.iter_mut().find(|threat| threat.id == name) {
            threat.intensity =
                number.ok_or_else(|| Error::at(name, "A threat's intensity is a number. Write one."))?;
        } else {
            let parameters = self.parameters.iter().map(|parameter| parameter.id.as_str());
            let mend =
                wording::suggestion(name, parameters.chain(self.threats.iter().map(|threat| &*threat.id)));
            return Err(Error::new(format!("This study has no parameter or threat \"{name}\". {mend}")));
        }
        Ok(())
    }

    /// The index of the scenario with this id.
    pub fn scenario(&self, id: &str) -> Result<usize> {
        self.scenarios.iter().position(|scenario| scenario.id == id).ok_or_else(|| {
            let mend = wording::suggestion(id, self.scenarios.iter().map(|scenario| scenario.id.as_str()));
            Error::new(format!("There is no scenario \"{id}\". {mend}"))
        })
    }

    fn set_field(&mut self, owner: &str, field: &str, value: &Formula) -> Result<()> {
        const SECTIONS: [&str; 3] = ["settings", "economics", "safe_limits"];
        let mut document: Value = json::parse(&self.to_json())?;
        let section = match self.actions.iter().position(|action| action.id == owner) {
            _ if SECTIONS.contains(&owner) => &mut document[owner],
            Some(index) => &mut document["actions"][index],
            None => {
                let mend =
                    wording::suggestion(owner, self.actions.iter().map(|action| &*action.id).chain(SECTIONS));
                return Err(Error::new(format!("This study has no action \"{owner}\". {mend}")));
            }
        };
        let value = match (value.number(), &*value.text()) {
            (Some(number), _) if SWITCHES.contains(&field) => Value::Bool(number != 0.0),
            (Some(number), _) if number.fract() == 0.0 && number.abs() < 9e15 => (number as i64).into(),
            (Some(number), _) => number.into(),
            (None, word @ ("true" | "false")) => Value::Bool(word == "true"),
            (None, text) => text.into(),
        };
        match section.pointer_mut("/effects/0/amount") {
            Some(amount) if field == "amount" => *amount = value,
            _ => section[field] = value,
        }
        *self = json::convert(document)?;
        Ok(())
    }
}
