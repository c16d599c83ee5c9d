//! The public items of a form's module.

macro_rules! entry_points {
    ($Form:ident) => {
        /// Writes a field in [this form](self).
        ///
        /// # Errors
        ///
        /// If the format fails, or has no such form.
        pub fn serialize<T: Field<$Form>, Z: Serializer>(
            value: &T,
            serializer: Z,
        ) -> Result<Z::Ok, Z::Error> {
            value.write(serializer)
        }

        /// Reads a field in [this form](self).
        ///
        /// # Errors
        ///
        /// If the data has another form, or its value is out of range.
        pub fn deserialize<'de, T: Field<$Form>, D: Deserializer<'de>>(
            deserializer: D,
        ) -> Result<T, D::Error> {
            T::read(deserializer)
        }

        /// With the `schemars` feature: the schema of a field of type `T` in [this form](self).
        /// Name it in `#[schemars(with = "…")]`, beside serde's `with`.
        #[cfg(feature = "schemars")]
        pub type Schema<T> = $crate::integrations::schemars::forms::SchemaIn<$Form, T>;
    };
}
pub(super) use entry_points;
