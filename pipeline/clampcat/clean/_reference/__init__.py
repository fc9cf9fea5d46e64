"""The tables that vendors print beside their ratings: hub factors, screws and materials."""
